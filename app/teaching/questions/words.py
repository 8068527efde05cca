"""The questions about words of R(1,4).

Each draws again until the work is of its usual size. Links and sheets hold only a seed, so the
draws, their order and these conditions must never change.
"""

from functools import partial

from ...coding.errors import listed
from . import by_hand, mistakes
from .by_hand import CODE, INFORMATION_SET, SHIFTS
from .dice import Dice
from .forms import MESSAGE, NUMBER, POSITIONS, WORD, YES_OR_NO
from .question import Blank, Question

_IN_THE_LAB = "#view=decode&m=4&ordering=cyclic"
_SET = f"positions {listed(INFORMATION_SET, 'and')}"
_SHIFT = (
    "The shift T^j leaves position 0 alone, and moves all the other bits j places to the right, "
    "with 15 going round to 1."
)
_TRIAL = (
    f"A trial reads the information symbols, the bits at {_SET}, and encodes them with G. The "
    "syndrome's weight is the number of positions where this re-encoding differs from the word. "
    f"The trial is accepted if that is at most t = {CODE.t}."
)


def encode(dice: Dice) -> Question:
    """Three or four rows to add."""
    message = _message(dice, rows=dice.choice((3, 3, 4)))
    diagnose = partial(mistakes.in_encoding, message=message)
    return Question(
        "Encode",
        f"Encode the message {message}.",
        "Each bit of the message stands for a row of the generator matrix G, the first bit for "
        "row 1. Add the rows whose bit is 1, column by column, with 1 + 1 = 0.",
        (Blank("codeword", "Codeword", WORD, by_hand.encode(message), diagnose),),
        f"{_IN_THE_LAB}&message={message}",
        needs_generator=True,
    )


def judge_trial(dice: Dice) -> Question:
    """Three rows to add, for a word with two or three errors. Half the trials are accepted."""
    accepted = dice.choice((True, False))
    while True:
        sent = by_hand.encode(_message(dice, rows=dice.choice((2, 3, 4))))
        word = by_hand.add(sent, by_hand.with_ones(_errors(dice, dice.choice((2, 3)))))
        trial = by_hand.trial(word)
        if trial.accepted == accepted and trial.information.count("1") == 3:
            break
    reading = partial(mistakes.in_reading, word=word, name="word")
    encoding = partial(mistakes.in_encoding, message=trial.information)
    counting = partial(mistakes.in_weight, word=word)
    return Question(
        "Judge a trial",
        "Run one trial on this word, as it stands. Is the trial accepted?",
        _TRIAL,
        (
            Blank("information", "Information symbols", MESSAGE, trial.information, reading),
            Blank("reencoded", "Re-encoding", WORD, trial.reencoded, encoding),
            Blank("weight", "Syndrome's weight", NUMBER, trial.weight, counting),
            Blank("accepted", "Accepted?", YES_OR_NO, accepted, mistakes.in_verdict),
        ),
        f"{_IN_THE_LAB}&word=0b{word}",
        {"word": word},
        needs_generator=True,
        working_rows=2,
    )


def first_shift(dice: Dice) -> Question:
    """Three errors, which two to four shifts fail to clear."""
    shift = dice.choice((2, 2, 3, 4))
    errors = _errors_until(dice, shift)
    landed = tuple(sorted(by_hand.move(error, shift) for error in errors))
    clearing = partial(mistakes.in_clearing, errors=errors)
    landing = partial(mistakes.in_landing, errors=errors, shift=shift)
    return Question(
        "Find the first shift",
        f"A word has errors at positions {listed(errors, 'and')}. Which is the first shift T^j "
        "that leaves no error on the information set, and where does it take the errors?",
        f"{_SHIFT} The information set is {_SET}. Try j = 0, 1, 2 and so on.",
        (
            Blank("shift", "j", NUMBER, shift, clearing),
            Blank("positions", "The errors' new positions", POSITIONS, landed, landing),
        ),
        f"{_IN_THE_LAB}&flips={','.join(map(str, errors))}&trial={shift + 1}",
        {"errors": by_hand.with_ones(errors)},
        working_rows=4,
    )


def decode(dice: Dice) -> Question:
    """Three errors, three or four trials, and eight to ten rows to add in all."""
    shift = dice.choice((2, 3))
    while True:
        errors = _errors_until(dice, shift)
        message = _message(dice, rows=dice.choice((1, 2, 3, 4)))
        sent = by_hand.encode(message)
        received = by_hand.add(sent, by_hand.with_ones(errors))
        read = (by_hand.information(by_hand.shifted(received, j)) for j in range(shift + 1))
        if 8 <= "".join(read).count("1") <= 10:
            break
    stopping = partial(mistakes.in_stopping, received=received)
    undoing = partial(mistakes.in_undoing, received=received, sent=sent, shift=shift)
    reading = partial(mistakes.in_message, received=received, sent=sent, shift=shift)
    return Question(
        "Decode",
        "Decode this received word. It has three errors, and none is at position 0.",
        f"For j = 0, 1, 2 and so on, shift the received word by T^j and run a trial. {_SHIFT} "
        f"{_TRIAL} Move the first accepted re-encoding j places back: that is the codeword, and "
        "its information symbols are the message.",
        (
            Blank("shift", "j of the first accepted trial", NUMBER, shift, stopping),
            Blank("codeword", "Codeword", WORD, sent, undoing),
            Blank("message", "Message", MESSAGE, message, reading),
        ),
        f"{_IN_THE_LAB}&word=0b{received}&trial={shift + 1}",
        {"received": received},
        needs_generator=True,
        working_rows=9,
    )


def _message(dice: Dice, *, rows: int) -> str:
    return by_hand.with_ones(dice.sample(range(CODE.dimension), rows), CODE.dimension)


def _errors(dice: Dice, count: int) -> list[int]:
    """Never at position 0, where an error takes at least sixteen trials."""
    return dice.sample(range(1, CODE.length), count)


def _errors_until(dice: Dice, shift: int) -> list[int]:
    """Errors that this shift is the first to clear."""
    while True:
        errors = _errors(dice, CODE.t)
        if next(j for j in SHIFTS if not by_hand.caught(errors, j)) == shift:
            return errors
