"""The kinds of question. The page and the sheets both get theirs from `ask`."""

from collections.abc import Callable
from typing import Literal

from . import words
from .dice import Dice
from .guarantee import read_off_s
from .question import Question

Kind = Literal["encode", "trial", "shift", "decode", "s", "sigma", "hamming"]

# A kind's place here picks its stream of draws, so a new kind goes at the end.
KINDS: dict[Kind, Callable[[Dice], Question]] = {
    "encode": words.encode,
    "trial": words.judge_trial,
    "shift": words.first_shift,
    "decode": words.decode,
    "s": read_off_s,
    "sigma": words.use_sigma,
    "hamming": words.decode_hamming,
}


def ask(kind: Kind, seed: int) -> Question:
    """The question of this kind that the seed stands for.

    >>> ask("encode", 1).task
    'Encode the message 01111.'
    """
    return KINDS[kind](Dice(seed, stream=list(KINDS).index(kind)))
