"""A word's digits, and the lengths that they fit."""

from dataclasses import dataclass

from ..coding.algebra.bits import Reals
from ..coding.algebra.field import EVERY_M, MAX_M, MIN_M
from ..coding.errors import InputError, counted

# Room for the longest word with every bit written as numpy.savetxt does.
MAX_CHARACTERS = 32 << MAX_M
M_FOR_BITS = {1 << m: m for m in EVERY_M}
_M_FOR_HEX = {1 << (m - 2): m for m in EVERY_M}
NUMBER_HINT = "; read_as = decimal, with m, takes it as a number and restores any leading zeros"
_ERASED = str.maketrans("1?", "01")


@dataclass(slots=True)
class Spelling:
    """A word's digits, and whether they may be read as bits, as hex, or as either.

    `doubt` says what else the text looks like. Such a word is read only for an m that is given.
    `hint` names another reading, for when the length is wrong. Bits may hold `?`, and with `soft`
    they are its signs.
    """

    digits: str
    may_be_bits: bool
    may_be_hex: bool
    doubt: str | None = None
    hint: str = ""
    soft: Reals | None = None
    or_bits: str = ""  # what a list of 0x00 and 0x01 is, if it is not bytes

    def fits(self) -> tuple[int, ...]:
        """Each m for which this is a whole word, the reading as bits first."""
        as_bits = self.may_be_bits and M_FOR_BITS.get(len(self.digits))
        as_hex = self.may_be_hex and _M_FOR_HEX.get(len(self.digits))
        if as_bits and as_hex:
            return as_bits, as_hex
        return (m,) if (m := as_bits or as_hex) else ()

    def only_m(self) -> int:
        """The m that the length settles."""
        if self.doubt:
            raise InputError(self.doubt)
        fits = self.fits()
        if len(fits) == 1:
            return fits[0]
        if fits:
            raise InputError(
                f"word is ambiguous: {len(self.digits)} characters, all 0 or 1, are bits for "
                f"m = {fits[0]} or hex for m = {fits[1]}; give m, or start the word with 0b or 0x"
            )
        bits = self._bits()
        sizes, count = (M_FOR_BITS, len(bits)) if bits else (_M_FOR_HEX, len(self.digits))
        m = sizes[min(sizes, key=lambda size: (abs(size - count), -size))]
        raise self._wrong_length(m, f"which fits no m from {MIN_M} to {MAX_M} (the nearest, ", ")")

    def packed(self, m: int) -> bytes:
        """The word for this m, eight bits a byte, with position 0 as the top bit."""
        if self.may_be_hex and len(self.digits) << 2 == 1 << m:
            return bytes.fromhex(self.digits)
        if self.may_be_bits and len(self.digits) == 1 << m:
            return int(self.digits.replace("?", "0"), 2).to_bytes(1 << (m - 3))
        if len(self.or_bits) == 1 << m:
            return int(self.or_bits, 2).to_bytes(1 << (m - 3))
        if self.doubt:
            raise InputError(self.doubt)
        if len(self.digits) == 1 << m and (strays := self.digits.lstrip("01")):
            raise InputError(
                f"word has the length of {1 << m} bits for m = {m}, but holds {strays[0]!r}; "
                f"use only 0 and 1, or give {1 << (m - 2)} hex digits{self._other_readings()}"
            )
        raise self._wrong_length(m, "but ", "")

    def erased(self) -> bytes | None:
        """A one for each `?`, packed like the word."""
        if "?" not in self.digits:
            return None
        return int(self.digits.translate(_ERASED), 2).to_bytes(len(self.digits) // 8)

    def _bits(self) -> str:
        """The digits as bits, whatever their number, or nothing if they are not bits."""
        if self.may_be_bits:
            return self.digits
        rest = self.digits[2:]
        return rest if self.digits[:2] in ("0b", "0B") and len(rest) > 2 and _binary(rest) else ""

    def _wrong_length(self, m: int, before: str, after: str) -> InputError:
        count, bits = len(self.digits), self._bits()
        needs = f"{1 << (m - 2)} hex digits or {1 << m} bits"
        unit = "bit" if not self.may_be_hex else "digit" if self.may_be_bits else "hex digit"
        if self.soft is not None:
            unit, needs = "soft value", str(1 << m)
        if bits and not self.may_be_bits:
            count, unit = len(bits), "bit"
            advice = f"a 0b prefix counts only before exactly {1 << m} bits{NUMBER_HINT}"
        elif count >= (1 << m if bits else 1 << (m - 2)):
            advice = "check m, and that two words have not run together"
        elif self.soft is not None:
            advice = "check m, and that no value was lost"
        else:
            advice = "check for dropped leading zeros, as when a word is stored as a number"
        if len(bits) == (1 << m) - 1:
            advice = (
                "it lacks its parity bit, so write ? in that place: first in the cyclic ordering, "
                f"and last in ascending and descending. Otherwise, {advice}"
            )
        return InputError(
            f"word has {counted(count, unit)}, {before}m = {m}{',' * bool(after)} "
            f"needs {needs}{after}; {advice}{self._other_readings()}"
        )

    def _other_readings(self) -> str:
        return self.hint if not self.may_be_bits or len(self.digits) < 7 else ""


def _binary(digits: str) -> bool:
    return not digits.strip("01")
