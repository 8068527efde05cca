"""What is known of a row before it is read."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from ..algebra.field import EVERY_M, MAX_M

ReadAs = Literal["auto", "hex", "bits", "decimal", "bytes", "soft"]

WORD_LENGTHS = {1 << m: m for m in EVERY_M}  # those that choose a code by themselves
LONGEST_WORD = 1 << MAX_M
LONGEST_SHORT_CODE = 64
MAX_CHARACTERS = 32 * LONGEST_WORD  # room for every bit to be written as numpy.savetxt does


class Shape(NamedTuple):
    """With no `length`, the row's own settles the code: 2^m bits, or m + 1 for a message.

    Where positions stand for powers of x, `powers[i]` is the position of x^i.
    """

    length: int | None = None
    powers: Sequence[int] = ()


class Wanted(NamedTuple):
    """Words, messages or the rows of a matrix, with their shape and how they are written."""

    noun: Literal["word", "message", "row"]
    length: int | None = None
    powers: Sequence[int] = ()
    read_as: ReadAs = "auto"

    def stating(self, length: int) -> dict[str, int]:
        """The option that gives such rows this length, if R(1,m) has it."""
        return {"m": length - 1 if self.noun == "message" else WORD_LENGTHS.get(length, 0)}
