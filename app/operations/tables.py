"""The paper's two tables, computed, and compared with what it prints."""

from collections.abc import Mapping, Sequence
from typing import Annotated, Literal

from typing_extensions import TypedDict

from ..coding.algebra.field import EVERY_M
from ..coding.codes.infosets import correction_radius, decompositions, paper_set
from ..coding.codes.searched import searched_set
from ..coding.pdsets.pdset import HammingTranslations, Minimal, Translations
from ..formats.tables import to_aligned, to_csv, to_latex, to_markdown
from .model import Request, doc
from .structure import Decomposition

TableFormat = Literal["json", "csv", "markdown", "latex"]

# The figures as printed in arXiv 2302.05189. They are compared with, and never served as, results.
_PRINTED_I_COLUMNS = ("n", "r2", "a")
_PRINTED_I = {
    (4, 3): (5, 5, 2),
    (6, 7): (63, 9, 3),
    (8, 3): (255, 85, 2),
    (8, 15): (255, 17, 4),
    (8, 5): (255, 51, 4),
    (9, 7): (511, 73, 3),
    (10, 3): (1023, 341, 2),
    (10, 11): (1023, 93, 10),
    (10, 31): (1023, 33, 5),
    (11, 23): (2047, 89, 11),
}
_PRINTED_II_COLUMNS = ("r1", "r2", "length", "t", "A", "B1", "B2", "s")
_PRINTED_II = {
    4: (5, 3, 16, 8, 3, 1, 2, 5),
    6: (9, 7, 64, 32, 5, 3, 8, 13),
    8: (17, 15, 256, 128, 28, 16, 27, 44),
    9: (73, 7, 512, 256, 51, 32, 50, 62),
    10: (11, 93, 1024, 512, 93, 64, 92, 185),
    11: (23, 89, 2048, 1024, 170, 128, 169, 266),
    12: (13, 315, 4096, 2048, 315, 256, 314, 629),
    14: (43, 381, 16384, 8192, 1092, 1024, 1091, 1523),
    15: (151, 217, 32768, 16384, 2047, 2048, 2047, 2386),
    16: (257, 255, 65536, 32768, 3855, 2048, 3854, 4334),
}


class TableQuery(Request):
    """The form of a table."""

    format: TableFormat = "json"
    """json, csv, markdown or latex."""


class Compared(TypedDict):
    in_paper: Annotated[bool, doc("Whether the paper prints this row.")]
    printed: Annotated[dict[str, int], doc("The paper's figures, where they differ from ours.")]
    note: Annotated[str, doc("The same in words; empty if there is nothing to say.")]


class DecompositionRow(Decomposition, Compared):
    """A row of Table I."""

    m: Annotated[int, doc("Words have 2^m bits.")]
    n: Annotated[int, doc("2^m - 1.")]
    default: Annotated[bool, doc("Whether this r1 is used when none is given.")]


class CorrectedErrorsRow(Compared):
    """A row of Table II."""

    m: Annotated[int, doc("Words have 2^m bits.")]
    r1: Annotated[int, doc("The paper's choice of first factor.")]
    r2: Annotated[int, doc("The second factor.")]
    length: Annotated[int, doc("2^m.")]
    t: Annotated[int, doc("Errors that the code can correct.")]
    A: Annotated[int, doc("s for Algorithm I with all translations.")]
    B1: Annotated[int, doc("s for Algorithm I with the Hamming translations.")]
    B2: Annotated[int, doc("s for Algorithm I with a minimal PD-set.")]
    s: Annotated[int, doc("The paper's column Algorithm II.")]
    guarantee: Annotated[int, doc("min(s, t).")]
    best_decomposition: Annotated[int, doc("Ours, not the paper's: the best guarantee of any r1.")]
    searched: Annotated[int, doc("Ours, not the paper's: the guarantee with infoset=searched.")]


class DecompositionTable(TypedDict):
    """Table I, for every m and decomposition."""

    rows: Annotated[list[DecompositionRow], doc("By rising m and r1.")]
    notes: Annotated[list[str], doc("How to read the table.")]


class CorrectedErrorsTable(TypedDict):
    """Table II, for every m."""

    rows: Annotated[list[CorrectedErrorsRow], doc("By rising m.")]
    notes: Annotated[list[str], doc("How to read the table.")]


def _compare(
    computed: Mapping[str, int], columns: Sequence[str], printed: Sequence[int] | None
) -> Compared:
    pairs = zip(columns, printed or (), strict=False)
    different = {column: figure for column, figure in pairs if computed[column] != figure}
    shown = ", ".join(f"{column} = {figure}" for column, figure in different.items())
    note = f"the paper prints {shown}" if different else ""
    return {"in_paper": printed is not None, "printed": different, "note": note}


def decomposition_table() -> DecompositionTable:
    rows: list[DecompositionRow] = []
    for m in EVERY_M:
        for each in decompositions(m):
            n = each.r1 * each.r2
            computed = {"n": n, "r2": each.r2, "a": each.a}
            rows.append(
                {
                    "m": m,
                    "n": n,
                    "r1": each.r1,
                    "r2": each.r2,
                    "a": each.a,
                    "s": each.s,
                    "guarantee": min(each.s, correction_radius(m)),
                    "default": each == paper_set(m),
                    **_compare(computed, _PRINTED_I_COLUMNS, _PRINTED_I.get((m, each.r1))),
                }
            )
    return {"rows": rows, "notes": ["s, guarantee and default are ours, not the paper's."]}


def corrected_errors_table() -> CorrectedErrorsTable:
    notes = [
        "A, B1 and B2 are Algorithm I with the earlier PD-sets, and s is Algorithm II.",
        "best_decomposition and searched are ours, not the paper's. Both are guarantees.",
    ]
    return {"rows": [_corrected_errors(m) for m in EVERY_M], "notes": notes}


def _corrected_errors(m: int) -> CorrectedErrorsRow:
    chosen, t = paper_set(m), correction_radius(m)
    a, b1, b2 = (kind.proved_s(m) for kind in (Translations, HammingTranslations, Minimal))
    figures = (chosen.r1, chosen.r2, 1 << m, t, a, b1, b2, chosen.s)
    computed = dict(zip(_PRINTED_II_COLUMNS, figures, strict=True))
    compared = _compare(computed, _PRINTED_II_COLUMNS, _PRINTED_II.get(m))
    if compared["in_paper"] and chosen.s > t:
        compared["note"] += f"; it counts {chosen.s} errors as corrected, but t = {t}"
    return {
        "m": m,
        "r1": chosen.r1,
        "r2": chosen.r2,
        "length": 1 << m,
        "t": t,
        "A": a,
        "B1": b1,
        "B2": b2,
        "s": chosen.s,
        "guarantee": min(chosen.s, t),
        "best_decomposition": min(max(each.s for each in decompositions(m)), t),
        "searched": min(searched_set(m).s, t),
        **compared,
    }


def render(table: DecompositionTable | CorrectedErrorsTable, form: str) -> str:
    """A table as csv, markdown, latex or text."""
    rows: Sequence[Mapping[str, object]] = table["rows"]
    columns = [column for column in rows[0] if column not in Compared.__annotations__]
    if form == "csv":
        # A CSV file has no footnotes, so each row says which columns are ours.
        noted = [{**row, "source": table["notes"][-1]} for row in rows]
        return to_csv([*columns, "in_paper", "note", "source"], noted)
    notes = [*table["notes"], *(f"m = {row['m']}: {row['note']}." for row in rows if row["note"])]
    writers = {"markdown": to_markdown, "latex": to_latex, "text": to_aligned}
    return writers[form](columns, rows, notes)
