"""Choosing a code and a method, and saying which were used."""

from functools import lru_cache
from typing import Annotated, Literal, NotRequired

from typing_extensions import TypedDict

from ..cache.recipe import Recipe
from ..coding.algebra.field import MAX_M, MIN_M, Ordering, checked_m
from ..coding.codes.affine_invariant import MAX_GENERAL_M, AffineInvariantCode
from ..coding.codes.code import first_order_only
from ..coding.codes.reed_muller import InfosetName, ReedMullerCode
from ..coding.decoders.decoder import Decoder
from ..coding.decoders.permutation import PermutationDecoder
from ..coding.errors import InputError, LimitError, listed
from ..coding.pdsets.pdset import PDSetKind, make_pdset
from .model import Request, Whole, Wholes, bounded, doc

M = Annotated[Whole, bounded(MIN_M, MAX_M)]


class CodeSummary(TypedDict):
    """The code that an answer is about."""

    m: Annotated[int, doc("Positions are the elements of GF(2^m).")]
    r1: Annotated[int | None, doc("A factor of 2^m - 1; null where no decomposition is used.")]
    r2: Annotated[int | None, doc("(2^m - 1) / r1.")]
    length: Annotated[int, doc("Bits in a word: 2^m.")]
    dimension: Annotated[int, doc("Bits in a message.")]
    t: Annotated[int, doc("The largest syndrome weight that a trial accepts.")]
    s: Annotated[int | None, doc("Errors that the PD-set in use always clears; null with none.")]
    guarantee: Annotated[int, doc("Errors that are always corrected: min(s, t).")]
    polynomial: Annotated[str, doc("The Conway polynomial of which α is a root.")]
    ordering: Annotated[Ordering, doc("How positions are numbered.")]
    infoset: NotRequired[Annotated[InfosetName, doc("Present unless the set is the paper's.")]]
    rho: NotRequired[Annotated[int, doc("Present if the request gave it.")]]
    designed_distance: NotRequired[Annotated[int, doc("Present if the request gave it.")]]
    defining_set: NotRequired[Annotated[list[int], doc("Present unless the code is R(1,m).")]]


class Answer(TypedDict):
    code: Annotated[CodeSummary, doc("The code that was used.")]


class CodeChoice(Request):
    """The options that choose a code."""

    m: M | None = None
    """Words have 2^m bits. It may be left out where a word's length settles it."""
    r1: Whole | None = None
    """The first factor in 2^m - 1 = r1·r2. The default is the paper's."""
    r2: Whole | None = None
    """The second factor."""
    ordering: Ordering = "cyclic"
    """cyclic: position 1 + i is α^i. lexicographic: position j is the element with bits j."""
    infoset: InfosetName = "paper"
    """The paper's information set, or a searched one with a larger guarantee."""
    rho: Whole | None = None
    """Chooses the Reed-Muller code R(ρ,m). Other than ρ = 1, it needs m ≤ 8."""
    designed_distance: Whole | None = None
    """Chooses an extended narrow-sense BCH code, for m ≤ 8."""
    defining_set: Wholes | None = None
    """Chooses any affine-invariant code, for m ≤ 8. In a query, write 0,1,2,4,8."""

    def recipe(self, m: int | None = None) -> Recipe:
        """Check the choice. `m` is what a word's length says, for when the request does not."""
        m = m if self.m is None else self.m
        if m is None:
            raise InputError(f"m is missing; give one from {MIN_M} to {MAX_GENERAL_M}")
        selectors = ("rho", "designed_distance", "defining_set")
        given = [name for name in selectors if getattr(self, name) is not None]
        if len(given) > 1:
            raise InputError(f"{listed(given, 'and')} each choose a code; give only one")
        if self.is_first_order:
            return _first_order(m, self.r1, self.r2, self.ordering, self.infoset, self._pdset())
        return self._general(m)

    @property
    def is_first_order(self) -> bool:
        return self.rho in (None, 1) and (self.designed_distance, self.defining_set) == (None, None)

    def _pdset(self) -> PDSetKind | None:
        return "shifts"

    def _general(self, m: int) -> Recipe:
        for name in ("r1", "r2"):
            if getattr(self, name) is not None:
                raise first_order_only(name)
        if self.infoset != "paper":
            raise first_order_only(f"infoset = {self.infoset}")
        if self.rho is not None:
            code = AffineInvariantCode.reed_muller(m, rho=self.rho)
        elif self.designed_distance is not None:
            code = AffineInvariantCode.bch(m, designed_distance=self.designed_distance)
        else:
            code = AffineInvariantCode(m, self.defining_set or ())
        return Recipe(m, code.length - 1, self.ordering, "paper", code.defining_set, self._pdset())

    def summary(self, decoder: Decoder) -> CodeSummary:
        code = decoder.code
        first_order = code if isinstance(code, ReedMullerCode) else None
        summary: CodeSummary = {
            "m": code.m,
            "r1": first_order.r1 if first_order else None,
            "r2": first_order.r2 if first_order else None,
            "length": code.length,
            "dimension": code.dimension,
            "t": code.t,
            "s": decoder.pdset.s if isinstance(decoder, PermutationDecoder) else None,
            "guarantee": decoder.guarantee,
            "polynomial": code._field.polynomial,
            "ordering": code.ordering,
        }
        if self.infoset != "paper":
            summary["infoset"] = self.infoset
        if self.rho is not None:
            summary["rho"] = self.rho
        if self.designed_distance is not None:
            summary["designed_distance"] = self.designed_distance
        if first_order is None:
            summary["defining_set"] = list(code.defining_set)
        return summary


@lru_cache(maxsize=1024)
def _first_order(
    m: int,
    r1: int | None,
    r2: int | None,
    ordering: Ordering,
    infoset: InfosetName,
    pdset: PDSetKind | None,
) -> Recipe:
    if pdset not in ("shifts", None) and r1 is r2 is None and infoset == "paper":
        r1 = (1 << checked_m(m)) - 1
    code = ReedMullerCode(m, r1, r2, ordering=ordering, infoset=infoset)
    if pdset is not None:
        make_pdset(code, pdset)  # refuses an information set for which the set is not proved
    return Recipe(m, code.r1, ordering, infoset, None, pdset)


class CodeQuery(CodeChoice):
    """The options that choose a code, where no word can settle m."""

    m: M
    """The m for words of 2^m bits, from 3 to 16."""


class MethodChoice(CodeChoice):
    """The options that choose a code and a way to decode it."""

    method: Literal["algorithm2", "algorithm1", "hadamard"] = "algorithm2"
    """The paper's Algorithm II, the classical Algorithm I, or the nearest codeword."""
    pdset: PDSetKind | None = None
    """The PD-set for algorithm1: translations (the default), hamming or minimal."""

    def _pdset(self) -> PDSetKind | None:
        if self.method == "algorithm1" and self.pdset != "shifts":
            return self.pdset or "translations"
        if self.method == "algorithm2" and self.pdset in (None, "shifts"):
            return "shifts"
        if self.pdset is None:
            return None
        owner = "algorithm2" if self.pdset == "shifts" else "algorithm1"
        raise InputError(
            f"pdset = {self.pdset} does not go with method = {self.method}; use method = {owner}"
        )


def check_trials(decoder: Decoder, words: int, limit: int) -> None:
    """Refuse work whose worst case is too long. Only codes without a transform have one."""
    if isinstance(decoder, PermutationDecoder) and not isinstance(decoder.code, ReedMullerCode):
        most = max(1, limit // decoder._every_trial)
        if words > most:
            raise LimitError(
                f"{words} words of this code could take more than the limit of {limit} trials; "
                f"send at most {most} at once, or use the permdec command, which has no limit"
            )
