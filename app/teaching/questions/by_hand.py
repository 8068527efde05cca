"""R(1,4), the code that is small enough for paper, with its words as strings of bits."""

from collections.abc import Iterable
from typing import NamedTuple

from ...coding import ReedMullerCode
from ...coding.algebra.text import bit_text
from ...coding.pdsets.shifts import Shifts

CODE = ReedMullerCode(4)
INFORMATION_SET: list[int] = CODE.positions.tolist()
GENERATOR = [bit_text(row) for row in CODE.generator_matrix]

_PDSET = Shifts(CODE)
SHIFTS = range(len(_PDSET))
_GOES_TO: list[list[int]] = [_PDSET.permutation(shift).tolist() for shift in SHIFTS]


class Trial(NamedTuple):
    information: str
    reencoded: str
    weight: int

    @property
    def accepted(self) -> bool:
        return self.weight <= CODE.t


def with_ones(positions: Iterable[int], length: int = CODE.length) -> str:
    chosen = set(positions)
    return "".join("01"[position in chosen] for position in range(length))


def ones(word: str) -> list[int]:
    return [position for position, bit in enumerate(word) if bit == "1"]


def differences(word: str, other: str) -> list[int]:
    return [position for position, bit in enumerate(word) if bit != other[position]]


def add(word: str, other: str) -> str:
    return with_ones(differences(word, other))


def encode(message: str) -> str:
    return bit_text(CODE.encode(message))


def information(word: str) -> str:
    return "".join(word[position] for position in INFORMATION_SET)


def move(position: int, shift: int) -> int:
    """Where T^shift takes a position. A negative shift undoes a positive one."""
    return _GOES_TO[shift % len(SHIFTS)][position]


def shifted(word: str, shift: int) -> str:
    return with_ones(move(position, shift) for position in ones(word))


def caught(errors: list[int], shift: int) -> list[int]:
    """The errors that this shift leaves on the information set."""
    return [error for error in errors if move(error, shift) in INFORMATION_SET]


def trial(word: str) -> Trial:
    reencoded = encode(information(word))
    return Trial(information(word), reencoded, len(differences(word, reencoded)))
