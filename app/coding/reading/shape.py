"""What a code's options say of a row, before the row is read."""

from typing import NamedTuple


class Shape(NamedTuple):
    """With no `length`, the row's own settles the code: 2^m bits, or m + 1 for a message.

    Where positions stand for powers of x, `powers[i]` is the position of x^i.
    """

    length: int | None = None
    powers: tuple[int, ...] = ()
