"""Questions about a code: its decompositions, information set, PD-sets and matrices."""

from typing import Annotated, Literal, NotRequired

import numpy as np
from typing_extensions import TypedDict

from ..coding.algebra.bits import Bits, chunks
from ..coding.codes.infosets import decompositions
from ..coding.codes.reed_muller import ReedMullerCode
from ..coding.decoders.decoder import Decoder
from ..coding.decoders.permutation import PermutationDecoder
from ..coding.pdsets.pdset import PDSetKind
from ..formats.words import cut, to_hex
from ..settings import Settings
from .choice import Answer, CodeQuery
from .model import Whole, doc
from .paging import Page, page_of


class Decomposition(TypedDict):
    """One way to write 2^m - 1 = r1·r2 with coprime factors."""

    r1: Annotated[int, doc("The first factor.")]
    r2: Annotated[int, doc("The second factor.")]
    a: Annotated[int, doc("The order of 2 modulo r1. Γ is a box of a × m/a.")]
    s: Annotated[int, doc("Errors that the shifts always clear.")]
    guarantee: Annotated[int, doc("min(s, t).")]


class CodeAnswer(Answer):
    """A code and its choices of information set."""

    decompositions: Annotated[list[Decomposition], doc("By rising r1; empty unless R(1,m).")]


def describe_code(query: CodeQuery, decoder: Decoder) -> CodeAnswer:
    code = decoder.code
    return {
        "code": query.summary(decoder),
        "decompositions": [
            {"r1": d.r1, "r2": d.r2, "a": d.a, "s": d.s, "guarantee": min(d.s, code.t)}
            for d in (decompositions(code.m) if isinstance(code, ReedMullerCode) else ())
        ],
    }


class InfosetAnswer(Answer):
    """An information set."""

    positions: Annotated[list[int], doc("Position 0, then the α^i by rising i.")]
    exponents: Annotated[list[int], doc("Those i.")]
    gamma: Annotated[list[list[int]] | None, doc("(i mod r1, i mod r2); null unless R(1,m).")]
    a: Annotated[int | None, doc("The order of 2 modulo r1; null unless R(1,m).")]


def describe_infoset(query: CodeQuery, decoder: Decoder) -> InfosetAnswer:
    code = decoder.code
    answer: InfosetAnswer = {
        "code": query.summary(decoder),
        "positions": code.positions.tolist(),
        "exponents": list(code.exponents),
        "gamma": None,
        "a": None,
    }
    if isinstance(code, ReedMullerCode):
        answer["gamma"] = [[i % code.r1, i % code.r2] for i in code.exponents]
        answer["a"] = code.a
    return answer


class PagedQuery(CodeQuery):
    offset: Whole = 0
    """The index of the first item."""
    limit: Whole | None = None
    """The most items to return. The default is 1024, or fewer where items are large."""


class PDSetQuery(PagedQuery):
    """Which PD-set to list."""

    kind: PDSetKind = "shifts"
    """The shifts of Algorithm II, or a PD-set of Algorithm I. translations is also Σ, in order."""
    permutation: bool = False
    """Whether to give each element as a permutation too."""

    def _pdset(self) -> PDSetKind:
        return self.kind


class Element(TypedDict):
    """One automorphism of the code."""

    index: Annotated[int, doc("Its place in the set, which a decoding reports as shift.")]
    label: Annotated[str, doc("A short name.")]
    action: Annotated[str, doc("What it does to the field.")]
    permutation: NotRequired[Annotated[list[int], doc("Entry i is where position i goes.")]]


class PDSetAnswer(Answer, Page):
    """A page of a PD-set."""

    kind: Annotated[PDSetKind, doc("Which set this is.")]
    size: Annotated[int, doc("Elements in the set.")]
    s: Annotated[int, doc("Errors that some element always moves off the information set.")]
    elements: Annotated[list[Element], doc("In the order in which the decoder tries them.")]


def list_pdset(query: PDSetQuery, decoder: Decoder, settings: Settings) -> PDSetAnswer:
    assert isinstance(decoder, PermutationDecoder)
    pdset = decoder.pdset
    item_bytes = 100 + 6 * decoder.code.length * query.permutation
    page, indices = page_of(len(pdset), query.offset, query.limit, item_bytes, settings)
    elements: list[Element] = []
    for index in indices:
        label, action = pdset.describe(index)
        elements.append({"index": index, "label": label, "action": action})
        if query.permutation:
            elements[-1]["permutation"] = pdset.permutation(index).tolist()
    return {
        "code": query.summary(decoder),
        "kind": query.kind,
        "size": len(pdset),
        "s": pdset.s,
        **page,
        "elements": elements,
    }


class MatrixQuery(PagedQuery):
    """Which matrix to list."""

    kind: Literal["generator", "parity_check"] = "generator"
    """G has the identity on the information set, and H has it on the other positions."""
    format: Literal["json", "csv"] = "json"
    """json gives each row as hex. csv gives each as 0s and 1s, and the paging in headers."""


class MatrixAnswer(Answer, Page):
    """A page of a matrix in standard form."""

    kind: Annotated[Literal["generator", "parity_check"], doc("Which matrix this is.")]
    rows: Annotated[list[str], doc("Each row as hex, with position 0 as the top bit.")]


def list_matrix(query: MatrixQuery, decoder: Decoder, settings: Settings) -> MatrixAnswer:
    """The rows as hex or, for format = csv, as lines of bits."""
    code = decoder.code
    is_generator, as_csv = query.kind == "generator", query.format == "csv"
    total = code.dimension if is_generator else code.length - code.dimension
    item_bytes = 2 * code.length if as_csv else code.length // 4
    page, indices = page_of(total, query.offset, query.limit, item_bytes, settings)
    rows: list[str] = []
    for part in chunks(len(indices), code.length):
        start, stop = indices.start + part.start, indices.start + part.stop
        bits = (
            code.generator_matrix[start:stop]
            if is_generator
            else code.parity_check_rows(start, stop)
        )
        rows += cut(_csv_lines(bits) if as_csv else to_hex(bits), len(bits))
    return {"code": query.summary(decoder), "kind": query.kind, **page, "rows": rows}


def _csv_lines(bits: Bits) -> str:
    characters = np.full((len(bits), 2 * bits.shape[1]), ord(","), np.uint8)
    characters[:, ::2] = bits | ord("0")
    characters[:, -1] = ord("\n")
    return characters.tobytes().decode()
