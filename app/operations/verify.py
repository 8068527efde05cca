"""Checking someone's own information set."""

from typing import Annotated, Literal

from ..coding.algebra.field import checked_m, field_of
from ..coding.codes.infosets import correction_radius
from ..coding.codes.layout import Ordering, named_layout
from ..coding.errors import whole_number
from ..coding.proofs.verification import verify
from .shared.answers import Answer
from .shared.choice import M, Polynomial
from .shared.model import Request, Whole, Wholes, doc
from .shared.operation import Operation

Verdict = Literal["confirmed", "refuted", "undecided"]


class VerifyRequest(Request):
    """A candidate information set {0} ∪ {α^i} for R(1,m)."""

    m: M
    """The m for words of 2^m bits, from 3 to 16."""
    exponents: Wholes
    """The m exponents i, each from 0 to 2^m - 2."""
    s: Whole | None = None
    """A claim to test: that the shifts clear any s errors."""
    ordering: Ordering = "cyclic"
    """How the positions in the answer are numbered."""
    polynomial: Polynomial | None = None
    """The primitive polynomial with the root α. The default is Conway's."""


class VerifyAnswer(Answer):
    """What is proved about the set."""

    is_information_set: Annotated[bool, doc("Whether the symbols there determine a codeword.")]
    positions: Annotated[list[int], doc("Those of 0, and then of the α^i by rising i.")]
    dependency: Annotated[list[int] | None, doc("If not: exponents whose α^i add up to zero.")]
    s: Annotated[int | None, doc("The shifts are proved to clear any s errors.")]
    exact: Annotated[bool, doc("Whether s is also proved to be the most that they clear.")]
    lower_bound: Annotated[int | None, doc("The true s is at least this, which equals s.")]
    upper_bound: Annotated[int | None, doc("The true s is at most this.")]
    counterexample: Annotated[
        list[int] | None, doc("upper_bound + 1 positions that no shift clears.")
    ]
    claim: Annotated[Verdict | None, doc("The verdict on the claimed s; null if none was given.")]


class VerifySet(Operation[VerifyRequest, VerifyAnswer]):
    request_type = VerifyRequest
    lane = "verification"

    @property
    def is_heavy(self) -> bool:
        return True

    def answer(self) -> VerifyAnswer:
        return _verdict(self.request, self.limits.verify_effort)


def _verdict(request: VerifyRequest, effort: int) -> VerifyAnswer:
    field = field_of(checked_m(request.m), request.polynomial)
    if request.s is not None:
        whole_number("s", request.s, 0, field.n)
    found = verify(request.m, request.exponents, effort=effort, polynomial=request.polynomial)
    position_of = named_layout(field, request.ordering).position_of
    t = correction_radius(field.m)
    claim: Verdict | None = None
    if request.s is not None:
        if found.s is None or request.s >= len(found.blocking_exponents):
            claim = "refuted"
        else:
            claim = "confirmed" if request.s <= found.s else "undecided"
    blocking = sorted(position_of[field.powers[list(found.blocking_exponents)]].tolist())
    return {
        "code": {
            "m": field.m,
            "r1": None,
            "r2": None,
            "length": field.n + 1,
            "dimension": field.m + 1,
            "t": t,
            "s": found.s,
            "guarantee": min(found.s or 0, t),
            "polynomial": field.polynomial,
            "ordering": request.ordering,
        },
        "is_information_set": found.is_information_set,
        "positions": position_of[[0, *field.powers[sorted(request.exponents)]]].tolist(),
        "dependency": list(found.dependency) or None,
        "s": found.s,
        "exact": found.exact,
        "lower_bound": found.s,
        "upper_bound": len(blocking) - 1 if blocking else None,
        "claim": claim,
        "counterexample": blocking or None,
    }
