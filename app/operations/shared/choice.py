"""The options that choose a code, its layout and a method."""

from functools import cache, lru_cache
from typing import TYPE_CHECKING, Annotated, Any, Literal, NamedTuple

import numpy as np
from pydantic import AfterValidator, Field, WithJsonSchema

from ...cache.recipe import Recipe
from ...coding.algebra.field import CONWAY_POLYNOMIALS, MAX_M, MIN_M, checked_m, field_of
from ...coding.algebra.field import Field as GaloisField
from ...coding.codes.affine_invariant import MAX_GENERAL_M, AffineInvariantCode
from ...coding.codes.code import first_order_only, no_polynomial_encoding
from ...coding.codes.generator import layout_of_generator, m_of_generator
from ...coding.codes.layout import (
    Convention,
    Encoding,
    Layout,
    Ordering,
    named_layout,
    refuse_beside,
)
from ...coding.codes.searched import InfosetName, information_set
from ...coding.decoders.methods import METHODS
from ...coding.errors import InputError, listed
from ...coding.pdsets.kinds import PDSetKind
from ...coding.reading.matrices import read_matrix
from ...coding.reading.shape import Shape
from .model import BITS_SCHEMA, Request, Whole, Wholes, bounded

M = Annotated[Whole, bounded(MIN_M, MAX_M)]
if TYPE_CHECKING:
    MethodName = str
else:
    MethodName = Literal[*METHODS]


def _generator_rows(value: object) -> tuple[bytes, ...]:
    matrix = read_matrix(value)
    m_of_generator(matrix)
    return tuple(row.tobytes() for row in matrix)


_ROWS_SCHEMA = {"anyOf": [{"type": "string"}, {"type": "array", "items": BITS_SCHEMA}]}
Generator = Annotated[Any, AfterValidator(_generator_rows), WithJsonSchema(_ROWS_SCHEMA)]
Polynomial = Annotated[Any, WithJsonSchema({"anyOf": [{"type": "string"}, {"type": "integer"}]})]


class Selection(NamedTuple):
    """A decoder to fetch, and the layout to put in front of it."""

    recipe: Recipe
    layout: Layout

    @property
    def length(self) -> int:
        return 1 << self.recipe.m

    @property
    def dimension(self) -> int:
        return self.recipe.dimension


class CodeChoice(Request):
    """The options that choose a code."""

    m: M | None = None
    """Words have 2^m bits. It may be left out where a word's length or a generator settles it."""
    r1: Whole | None = None
    """The first factor in 2^m - 1 = r1·r2. The default is the paper's."""
    r2: Whole | None = None
    """The second factor."""
    convention: Convention | None = None
    """Truth-table order, with the generator matrix of textbooks and GUAVA, of Sage, or of komm."""
    generator: Generator | None = None
    """Your own generator matrix of R(1,m), as its rows. Positions follow its columns."""
    ordering: Ordering | None = None
    """The order of positions: cyclic by default. lexicographic is the textbooks' truth table."""
    encoding: Encoding | None = None
    """A message is the information symbols (systematic, the default) or the coefficients."""
    infoset: InfosetName = "paper"
    """The paper's information set, or a searched one with a larger guarantee."""
    polynomial: Polynomial | None = None
    """The primitive polynomial with the root α, as x^6+x+1, 67 or 0x43. The default is Conway's."""
    rho: Whole | None = None
    """Chooses the Reed-Muller code R(ρ,m). Other than ρ = 1, it needs m ≤ 8."""
    designed_distance: Whole | None = None
    """Chooses an extended narrow-sense BCH code, for m ≤ 8."""
    defining_set: Wholes | None = None
    """Chooses any affine-invariant code, for m ≤ 8. In a query, write 0,1,2,4,8."""

    @property
    def stated_m(self) -> int | None:
        """The m that the options settle, before any word is read."""
        if self.generator is None:
            return None if self.m is None else checked_m(self.m)
        m = len(self.generator) - 1
        if self.m not in (None, m):
            raise InputError(f"m = {self.m} does not go with generator, which has m = {m}; drop m")
        return m

    @property
    def word_shape(self) -> Shape:
        return Shape((m := self.stated_m) and 1 << m)

    @property
    def message_shape(self) -> Shape:
        if self.stated_m is None and self.is_first_order:
            return Shape()
        return Shape(self.select().dimension)

    @property
    def is_first_order(self) -> bool:
        return self.rho in (None, 1) and (self.designed_distance, self.defining_set) == (None, None)

    @property
    def states_ordering(self) -> bool:
        return bool(self.ordering or self.convention or self.generator)

    def select(self, length: int | None = None, *, soft: bool = False) -> Selection:
        """Check the choice. `length` is a word's, for when the options do not settle it."""
        m = self.stated_m or (length and length.bit_length() - 1)
        if m is None:
            largest = MAX_M if self.is_first_order else MAX_GENERAL_M
            raise InputError(f"m is missing; give one from {MIN_M} to {largest}")
        if self.model_fields_set.isdisjoint(_CODE_OPTIONS):
            return _default_code(m, *self.method_and_pdset(soft))
        field = field_of(m, self.polynomial)
        modulus = None if field.modulus == CONWAY_POLYNOMIALS[m] else field.modulus
        method, pdset = self.method_and_pdset(soft)
        if self.is_first_order:
            recipe = _first_order(m, self.r1, self.r2, self.infoset, modulus, method, pdset)
        else:
            zeros = self._other_code(m).defining_set
            recipe = Recipe(m, field.n, "paper", zeros, self.rho, modulus, method, pdset)
        return Selection(recipe, self._layout(field))

    def method_and_pdset(self, soft: bool) -> tuple[str, PDSetKind | None]:
        return "algorithm2", "shifts"

    def _layout(self, field: GaloisField) -> Layout:
        if self.generator is None:
            return named_layout(field, self.ordering, self.encoding, self.convention)
        refuse_beside(
            "generator", convention=self.convention, ordering=self.ordering, encoding=self.encoding
        )
        matrix = np.frombuffer(b"".join(self.generator), np.uint8).reshape(field.m + 1, -1)
        return layout_of_generator(matrix, field.modulus)

    def _other_code(self, m: int) -> AffineInvariantCode:
        selectors = ("rho", "designed_distance", "defining_set")
        given = [name for name in selectors if getattr(self, name) is not None]
        if len(given) > 1:
            raise InputError(f"{listed(given, 'and')} each choose a code; give only one")
        for name in ("r1", "r2", "generator"):
            if getattr(self, name) is not None:
                raise first_order_only(name)
        if self.convention is not None:
            raise first_order_only(
                "convention", "for truth-table order use ordering = lexicographic"
            )
        if self.infoset != "paper":
            raise first_order_only(f"infoset = {self.infoset}")
        if self.rho is not None:
            return AffineInvariantCode.reed_muller(m, rho=self.rho)
        if self.encoding == "polynomial":
            raise no_polynomial_encoding()
        if self.designed_distance is not None:
            return AffineInvariantCode.bch(m, designed_distance=self.designed_distance)
        return AffineInvariantCode(m, self.defining_set or ())


_CODE_OPTIONS = frozenset(CodeChoice.model_fields) - {"m"}


@cache
def _default_code(m: int, method: str, pdset: PDSetKind | None) -> Selection:
    """What most requests choose, worked out once."""
    recipe = _first_order(m, None, None, "paper", None, method, pdset)
    return Selection(recipe, named_layout(field_of(m)))


@lru_cache(maxsize=1024)
def _first_order(
    m: int,
    r1: int | None,
    r2: int | None,
    infoset: InfosetName,
    modulus: int | None,
    method: str,
    pdset: PDSetKind | None,
) -> Recipe:
    if pdset not in ("shifts", None) and r1 is r2 is None and infoset == "paper":
        r1 = (1 << m) - 1
    chosen = information_set(field_of(m, modulus), infoset, r1, r2)
    return Recipe(m, chosen.r1, infoset, None, None, modulus, method, pdset)


def method_of(pdset: PDSetKind) -> str:
    return next(name for name, method in METHODS.items() if pdset in method.pdsets)


_METHODS_IN_WORDS = "; ".join(f"{name}: {method.summary}" for name, method in METHODS.items())


class MethodChoice(CodeChoice):
    """The options that choose a code and a way to decode it."""

    method: MethodName | None = Field(
        default=None,
        description=f"{_METHODS_IN_WORDS}. The default is algorithm2, or hadamard for soft values.",
    )
    pdset: PDSetKind | None = None
    """The PD-set for algorithm1: translations by default. complete corrects all t errors."""

    def method_and_pdset(self, soft: bool) -> tuple[str, PDSetKind | None]:
        method = self.method or self._default_method(soft)
        pdsets = METHODS[method].pdsets
        if self.pdset is None:
            return method, pdsets[0] if pdsets else None
        if self.pdset not in pdsets:
            raise InputError(
                f"pdset = {self.pdset} does not go with method = {method}; "
                f"use method = {method_of(self.pdset)}"
            )
        return method, self.pdset

    def _default_method(self, soft: bool) -> str:
        if self.pdset == "complete":
            return method_of(self.pdset)
        return "hadamard" if soft and self.is_first_order and self.pdset is None else "algorithm2"
