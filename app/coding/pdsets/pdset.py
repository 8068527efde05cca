"""PD-sets: the permutations that a decoder tries, and their order.

Trial number phase·size + index applies σ, the phase-th element of Σ, and then τ, the index-th
element of the set. Algorithm I is the case of a single phase, in which σ is the identity.
"""

from abc import ABC, abstractmethod
from functools import cached_property
from typing import Literal, get_args

import numpy as np
from numpy.typing import NDArray

from ..algebra.bits import Bits, Indices
from ..codes.code import Code, first_order_only
from ..codes.infosets import correction_radius
from ..codes.reed_muller import ReedMullerCode
from ..errors import InputError, one_of, whole_number

ClassicalKind = Literal["translations", "hamming", "minimal"]
PDSetKind = Literal["shifts", ClassicalKind]


class PDSet(ABC):
    """Automorphisms of a code, one of which moves any `s` errors off its information set."""

    kind: PDSetKind
    phases = 1

    def __init__(self, code: Code, s: int, size: int) -> None:
        self.code = code
        self._size = size
        self.s = s
        self.guarantee = min(s, code.t)
        self._field = code._field

    @cached_property
    def table(self) -> NDArray[np.uint16]:
        """The field element that fixes each permutation. A cache may assign it before use."""
        return self._parameters().astype(np.uint16)

    def __len__(self) -> int:
        return self._size

    def permutation(self, index: int) -> Indices:
        """Entry i is the position to which this element moves the symbol at position i."""
        index = whole_number("index", index, 0, len(self) - 1)
        permutation = np.empty(self.code.length, np.intp)
        permutation[self._sources(0, slice(index, index + 1))[0]] = np.arange(self.code.length)
        return permutation

    def sigma(self, phase: int) -> Indices:
        """An element of Σ as a permutation: the identity for phase 0, and σ_k for phase k + 1."""
        phase = whole_number("phase", phase, 0, self._field.n)
        return self.code._position_of.take(self.code._elements ^ int(self._field.cyclic[phase]))

    @abstractmethod
    def describe(self, index: int) -> tuple[str, str]:
        """The label of an element, and its action on the field."""

    @abstractmethod
    def _parameters(self) -> Indices: ...

    @abstractmethod
    def _pull_back(self, parameters: Indices, elements: Indices) -> Indices:
        """τ⁻¹(x), for a column of parameters and a row of field elements x."""

    def _sources(self, phase: int, indices: slice, positions: Indices | None = None) -> Indices:
        """For each of these trials, the positions whose symbols it moves onto `positions`."""
        elements = self.code._elements if positions is None else self.code._elements[positions]
        pulled = self._pull_back(self.table[indices, None].astype(np.intp), elements)
        return self.code._position_of.take(pulled ^ int(self._field.cyclic[phase]))

    @abstractmethod
    def _first_clear(self, errors: Bits) -> Indices:
        """For each error pattern, the first trial that leaves the information set clear, or -1."""


class Shifts(PDSet):
    """The paper's PD-like set: T^j for j < n, tried again after each σ."""

    kind = "shifts"

    def __init__(self, code: Code) -> None:
        super().__init__(code, code.s, code.length - 1)
        self.phases = code.length

    def describe(self, index: int) -> tuple[str, str]:
        return f"T^{index}", f"x ↦ α^{index}·x" if index else "x ↦ x"

    def _parameters(self) -> Indices:
        return np.roll(self._field.powers[::-1], 1)  # α^-j

    def _pull_back(self, parameters: Indices, elements: Indices) -> Indices:
        return self._field.multiply(parameters, elements)

    def _first_clear(self, errors: Bits) -> Indices:
        n, trials = len(self), np.empty(len(errors), np.intp)
        # Every shift fixes position 0, so a phase whose σ brings an error there is lost whole.
        lost = errors.take(self._pivots, axis=1).view(bool)
        phases = lost.argmin(axis=1)
        for phase in set(phases.tolist()):
            words = np.flatnonzero(phases == phase)
            onto_one = self.code._position_of.take(self.table ^ int(self._field.cyclic[phase]))
            blocked = self._blocked(errors[words].take(onto_one, axis=1))
            shifts = blocked.argmin(axis=1)
            trials[words] = phase * n + shifts
            for word in words[blocked[np.arange(len(words)), shifts]]:
                trials[word] = self._first_clear_in(errors[word], np.flatnonzero(~lost[word])[1:])
        return trials

    def _first_clear_in(self, errors: Bits, phases: Indices) -> int:
        """Go on through these phases for one word, which has more than s errors."""
        by_element, elements = errors.take(self.code._position_of), self.table.astype(np.intp)
        for phase in phases:
            blocked = self._blocked(by_element.take(elements ^ self._field.cyclic[phase]))
            if not blocked[shift := blocked.argmin()]:
                return int(phase * len(self) + shift)
        return -1

    def _blocked(self, onto_one: Bits) -> NDArray[np.bool_]:
        """Which shifts leave an error on some α^i of the set, given those that leave one on 1."""
        # What T^j moves onto α^i is what T^(j-i) moves onto 1, so each i reads one rotation.
        n, twice = len(self), np.concatenate([onto_one, onto_one], axis=-1).view(bool)
        blocked = np.zeros(onto_one.shape, bool)
        for i in self.code.exponents:
            blocked |= twice[..., n - i : 2 * n - i]
        return blocked

    @cached_property
    def _pivots(self) -> Indices:
        return self.code._position_of[self._field.cyclic]


class ClassicalSet(PDSet):
    """An earlier PD-set of R(1,m), for Algorithm I."""

    def __init__(self, code: Code) -> None:
        if not isinstance(code, ReedMullerCode):
            raise first_order_only(f"the PD-set {self.kind}", "use the shifts, with Algorithm II")
        if code.exponents != tuple(range(code.m)):
            raise InputError(
                f"the PD-set {self.kind} is proved for the information set with "
                f"r1 = {code.length - 1}, not for this one; choose r1 = {code.length - 1} with "
                "infoset = paper"
            )
        s = self.proved_s(code.m)
        super().__init__(code, s, code.length if self.kind == "translations" else s + 1)

    @staticmethod
    @abstractmethod
    def proved_s(m: int) -> int: ...

    def _first_clear(self, errors: Bits) -> Indices:
        trials = np.full(len(errors), -1, np.intp)
        pending = np.arange(len(errors))
        start, stop = 0, 64
        while len(pending) and start < len(self):
            sources = self._sources(0, slice(start, stop), self.code.positions)
            blocked = np.logical_or.reduce(errors[pending].take(sources.T, axis=1), axis=1)
            stuck = blocked.all(axis=1)
            trials[pending[~stuck]] = start + blocked[~stuck].argmin(axis=1)
            pending, start, stop = pending[stuck], stop, 8 * stop
        return trials


class Translations(ClassicalSet):
    """Column A of Table II: every translation, in the order of Σ."""

    kind: PDSetKind = "translations"

    @staticmethod
    def proved_s(m: int) -> int:
        return min(((1 << m) - 1) // (m + 1), correction_radius(m))

    def describe(self, index: int) -> tuple[str, str]:
        return _describe_translation(self.code, int(self.table[index]))

    def _parameters(self) -> Indices:
        return self._field.cyclic

    def _pull_back(self, parameters: Indices, elements: Indices) -> Indices:
        return parameters ^ elements


class HammingTranslations(Translations):
    """Column B1: translations by a shortened Hamming code.

    The information set is a ball of radius 1, and those round the code's words are disjoint.
    """

    kind = "hamming"

    @staticmethod
    def proved_s(m: int) -> int:
        return (1 << (m - m.bit_length())) - 1

    def _parameters(self) -> Indices:
        return _hamming_words(self.code.m)


class Minimal(ClassicalSet):
    """Column B2: s + 1 affine maps that pull the information set back to disjoint sets."""

    kind = "minimal"

    def __init__(self, code: Code) -> None:
        super().__init__(code)
        # Where the Hamming code is perfect, its balls tile the field and no power is left over.
        self._perfect = code.length % (code.m + 1) == 0

    @staticmethod
    def proved_s(m: int) -> int:
        return (1 << m) // (m + 1) - 1

    def describe(self, index: int) -> tuple[str, str]:
        if self._perfect:
            return _describe_translation(self.code, int(self.table[index]))
        m = self.code.m
        first = index * (m + 1)
        action = f"the affine map that takes α^{first}, …, α^{first + m} to 0, α^0, …, α^{m - 1}"
        return f"A_{index}", action

    def _parameters(self) -> Indices:
        if self._perfect:
            return _hamming_words(self.code.m)
        return self._field.powers[:: self.code.m + 1][: self.s + 1]

    def _pull_back(self, parameters: Indices, elements: Indices) -> Indices:
        if self._perfect:
            return parameters ^ elements
        # α·x + parity(x) + 1 is affine, and takes 0, α^0, …, α^(m-1) to α^0, …, α^m.
        times_alpha = self._field.multiply(elements, self._field.powers[1:2])
        return self._field.multiply(parameters, times_alpha ^ (np.bitwise_count(elements) & 1) ^ 1)


def _hamming_words(m: int) -> Indices:
    """The code of length m whose parity-check columns are 1, 2, …, m in binary."""
    syndromes = np.zeros(1, np.intp)
    for column in range(1, m + 1):
        syndromes = np.concatenate([syndromes, syndromes ^ column])
    return np.flatnonzero(syndromes == 0)


def _describe_translation(code: Code, offset: int) -> tuple[str, str]:
    if offset == 0:
        return "identity", "x ↦ x"
    k = code._field.layout("cyclic")[1][offset] - 1
    return f"σ_{k}", f"x ↦ x + α^{k}"


def make_pdset(code: Code, kind: PDSetKind) -> PDSet:
    one_of("pdset", kind, get_args(PDSetKind))
    kinds = (Shifts, Translations, HammingTranslations, Minimal)
    return next(each for each in kinds if each.kind == kind)(code)
