"""One row or many: which cuts are taken, and which lines are joined.

A cut that the text marks firmly is taken, unless only the whole has the stated length. A loose one
is taken only if the whole does not fit. A note says so when rows that could stand alone are joined.
"""

from collections.abc import Iterator
from itertools import islice, pairwise
from typing import Literal

from ..errors import InputError, LimitError, Note
from .cuts import Break, Cut, cuts
from .fitting import fitting
from .notations import DELIMITERS, PUNCTUATION, cells_of, compiled
from .numerals import NUMBER
from .passages import NAMED, Document, is_name
from .readings import IN_PARENTHESES, readings_of
from .row import Row
from .shape import LONGEST_WORD, MAX_CHARACTERS, WORD_LENGTHS, Wanted

Strength = Literal["firm", "loose"] | None

_KINDS: tuple[Break, ...] = ("brackets", "semicolons", "strings", "prefixes", "lines")
_BIT = r"(?i).?|[01]\.0*|true|false"
_SYMBOL = r"(?i)[0-9a-f?⋮…]|\.{3}|true|false|null|none|na|[+-][01]|[+-]?\d?\.\d*+(?:e[+-]0\d)?"
_REAL = rf"(?i){NUMBER}|[?⋮…]|\.{{3}}|null|none|na|[+-]?(?:nan|inf)"
_COMMA_DECIMAL = r"\s*+-?\d++,\d\S*+\s*+"
_THOUSANDS = r"-?[0-9]{1,3}(?:,[0-9]{3})++"
_HEX = r"[0-9a-fA-F]{4,}+"
_LIST_OF_HEX = rf"[\[({{] *+{_HEX}(?:, *+{_HEX})++ *+[\])}}]"
_CELLS_OF_HEX = (
    rf"{_HEX}(?: *+[,;\t] *+{_HEX})++|[\[({{](?:[, ]*+[1-9][0-9]{{3,}}+){{2,}}+ *+[\])}}]"
)
_CELLS_OF_BITS = r"[,;\t|] *+[01]{4}|[01]{4} *+[,;\t|] *+[01]"
_SHORTEST_FOLD = 20  # a shorter run of digits is a word that has lost some


def too_many_words(limit: int) -> LimitError:
    return LimitError(f"the request holds more than {limit} words, the limit; split the batch")


def with_readings(row: Row, wanted: Wanted) -> Row:
    if row.fault:
        return row
    try:
        return Row(*row[:4], None, readings_of(row.tokens, wanted))
    except InputError as error:  # a copy, which holds no frames
        return Row(*row[:4], InputError(str(error), suggestions=error.suggestions))


class Division:
    """The rows of a document, with the notes on what was joined. A route may ask for just `one`."""

    def __init__(self, document: Document, wanted: Wanted, most: int, *, one: bool) -> None:
        self._document, self._wanted, self._one = document, wanted, one
        self._any_length = wanted._replace(length=None)
        self.notes: dict[str, Note] = {}
        passages = [row for row in document.passages if not self._is_title(row)]
        rows = (row for passage in self._columns(passages) for row in self._divided(passage))
        self.rows = list(islice(rows, max(most, LONGEST_WORD) + 1))
        if document.lines and self._is_paragraph():
            self.rows = [self._joined(self.rows)]
        if len(self.rows) > most:
            raise too_many_words(most)

    def has_whole_rows(self) -> bool:
        return any(fitting(row.readings, self._wanted) for row in self.rows)

    def only_row(self) -> Row:
        """For a route that takes one: lines are joined, unless something sets them apart."""
        rows, wanted, noun = self.rows, self._wanted, self._wanted.noun
        if len(rows) == 1:
            return rows[0]
        for row in self._document.passages:
            if row.fault:
                raise InputError(f"{noun} cannot be read; on line {row.line}, {row.fault}")
        is_text = self._document.lines > 0 and wanted.read_as != "decimal"
        could_be_rows = noun == "message" or bool(fitting(rows[0].readings, self._any_length))
        if not is_text or (could_be_rows and wanted.length is None and self._are_apart()):
            raise self._several(can_join=is_text)
        row = self._joined(rows)
        if not fitting(row.readings, wanted) and (self.has_whole_rows() or could_be_rows):
            raise self._several(can_join=False)
        self._note("lines")
        return row

    def _are_apart(self) -> bool:
        """Whether more than a line break stands between the rows. Any bits are a message."""
        document = self._document
        return (
            self._wanted.noun == "message"
            or self.rows[0].line == self.rows[1].line
            or ";" in str(document.passages[0].tokens)
            or str(self.rows[0].tokens).strip().rstrip(",").endswith(tuple("])}'\""))
            or not {"title", "header"}.isdisjoint(document.reasons.values())
        )

    def _several(self, *, can_join: bool) -> InputError:
        noun, bits = self._wanted.noun, self._joined(self.rows).readings if can_join else ()
        lengths = [each.length for each in fitting(bits, self._wanted)]
        return InputError(
            f"{noun} has several rows ({len(self.rows)}), like the rows of a matrix; send them "
            f"to {self._batch_route}" + f", or give m if they are one {noun}" * bool(lengths),
            suggestions=[{"m": WORD_LENGTHS[n] if noun == "word" else n - 1} for n in lengths],
        )

    @property
    def _batch_route(self) -> str:
        return "/decode/batch" if self._wanted.noun == "word" else "/encode/batch"

    def _note(self, parts: str, *suggestions: dict[str, object]) -> None:
        noun = self._wanted.noun
        text = (
            f"Several {parts} were joined into one {noun}. "
            f"If they are separate {noun}s, send them to {self._batch_route}, one on each line."
        )
        self.notes.setdefault(parts, Note(text, suggestions))

    def _fits(self, tokens: object, wanted: Wanted) -> bool:
        try:
            return bool(fitting(readings_of(tokens, wanted), wanted))
        except InputError:
            return False

    def _is_title(self, row: Row) -> bool:
        """Above a header only a plain row is data, as when two files were joined."""
        if row.line > self._document.above:
            return False
        is_named = str(row.tokens).endswith(NAMED) or ":" in str(row.value)
        fits = self._fits(row.tokens, self._wanted) or self._fits(row.tokens, self._any_length)
        return is_named or not fits

    def _divided(self, passage: Row) -> Iterator[Row]:
        wanted, whole = self._wanted, with_readings(passage, self._wanted)
        if type(text := passage.tokens) is not str or text.isalnum() or passage.fault:
            yield whole
        elif wanted.read_as == "decimal":
            yield from self._numbers(whole)
        elif isinstance(verdict := self._verdict(whole), Row):
            yield self._with_cells(verdict)
        elif passage.sealed:
            fault = f"{wanted.noun} has several rows; give one, or give m if they are one"
            yield whole._replace(fault=InputError(fault), readings=())
        else:
            yield from (with_readings(row, wanted) for row in verdict.rows())

    def _numbers(self, whole: Row) -> Iterator[Row]:
        """In decimal, every number is a row."""
        cut = next(cuts(whole, ("numbers",)), None)
        if not cut or whole.sealed or compiled(IN_PARENTHESES).search(cut.text):
            yield whole
        elif self._wanted.length != 8 and compiled(_THOUSANDS).fullmatch(str(whole.value)):
            fault = (
                "the commas could group thousands or separate numbers; remove them, or put a "
                "space after each"
            )
            yield whole._replace(fault=InputError(fault))
        else:
            yield from (with_readings(row, self._wanted) for row in cut.rows())

    def _verdict(self, whole: Row) -> Cut | Row:
        """The cut to take, or else the row that the passage is."""
        wanted, is_stated = self._wanted, self._wanted.length is not None
        for cut in cuts(whole, _KINDS):
            if not (strength := self._strength(cut)):
                continue
            head = cut.pieces[: max(1, len(cut.pieces) - 1)]  # a last line may be short
            parts_fit = is_stated and any(self._fits(piece, wanted) for piece in head)
            if strength == "firm":
                if not is_stated or parts_fit:
                    return cut
                row = with_readings(Row(*whole[:2], cut.text.replace(";", " ")), wanted)
                if not fitting(row.readings, wanted):
                    return cut
                self._note("rows")
                return row
            if fitting(whole.readings, wanted):
                if not is_stated and cut.kind == "lines" and self._could_be_rows(cut):
                    self._note("lines in one pair of brackets", *self._as_rows(cut))
                    return whole
            elif parts_fit or (cut.kind == "lines" and self._only_parts_are_words(whole, head)):
                return whole if whole.sealed else cut
        return whole

    def _could_be_rows(self, cut: Cut) -> bool:
        is_column = len("".join(cut.cells)) == 1 or compiled(_BIT).fullmatch(" ".join(cut.cells))
        return not is_column and self._fits(cut.pieces[0], self._wanted) and cut.is_even

    def _as_rows(self, cut: Cut) -> list[dict[str, object]]:
        """The m with which a batch takes the cut."""
        length = fitting(readings_of(cut.pieces[0], self._wanted), self._wanted)[0].length
        is_offered = self._wanted.noun == "word" and not (self._one or cut.passage.sealed)
        return [{"m": WORD_LENGTHS[length]}] if is_offered else []

    def _only_parts_are_words(self, whole: Row, head: list[str]) -> bool:
        if self._wanted.noun != "word" or fitting(whole.readings, self._any_length):
            return False
        return any(self._fits(piece, self._any_length) for piece in head)

    def _strength(self, cut: Cut) -> Strength:
        """How plainly the text says that rows end here, if they can at all."""
        wanted, cells = self._wanted, cut.cells
        first = cells[0] if len(cells) == 1 else ""
        is_word, is_run = wanted.noun == "word", bool(first) and not first.strip("01?")
        if cut.kind == "strings":  # but a list of '1' and '0' is one row, and so are quoted cells
            inside = cut.pieces[0].strip(PUNCTUATION + "'\"")
            is_number = wanted.read_as in ("bytes", "soft") and first and "x" not in first
            is_entry = is_number or compiled(_BIT).fullmatch(inside) or set(inside) & set("'\"")
            return "firm" if not is_entry and any(map(cut.text.count, "[](){}")) else None
        if cut.kind == "prefixes":  # but a list of bytes is one row, unless a row is a byte
            if not is_word:
                return "firm" if wanted.read_as == "hex" else None
            is_wide = compiled(r"0[xX][0-9a-fA-F]{3}|0[bB][01]{9}").search(cut.text)
            return ("firm" if is_wide else "loose") if first else None
        if cut.kind == "lines":
            return "firm" if self._is_typed_matrix(cut, first) else "loose"
        if len(cells) < 2 or (
            len(cells) == 2 and compiled(_COMMA_DECIMAL).fullmatch(cut.pieces[0])
        ):
            is_whole = len(first) == wanted.length or (not is_word and len(first) >= 4)
            return "firm" if is_run and is_whole else None
        sizes = (wanted.length, *WORD_LENGTHS)
        are_bytes = wanted.read_as == "bytes" or compiled(r"0[xX]\w|0[bB][01]{8}").match(cells[-1])
        is_row = not is_word or are_bytes or len(cells) in sizes or len(cells) + 1 in sizes
        return "firm" if is_row else None

    def _is_typed_matrix(self, cut: Cut, first: str) -> bool:
        """MATLAB and Julia take a line break for a new row, where other tools wrap one row."""
        wanted = self._wanted
        if cut.passage.sealed:
            return False
        if wanted.noun == "message":
            is_column = first and compiled(_BIT).fullmatch(first)
            return not (cut.is_long or cut.goes_on or is_column) and cut.is_even
        are_groups = first and wanted.read_as == "auto" and not cut.text.strip(PUNCTUATION + "01")
        if are_groups and (wanted.length or len(first) < 8):  # of bits, which pass for hex
            return False
        if first and not cut.is_indented and not compiled(r"0[xX]|0[bB][01]{8}").match(first):
            is_typed = wanted.read_as != "bytes"
        else:
            is_typed = not cut.goes_on and (cut.is_named or not cut.is_indented)
        head = cut.pieces[: max(1, len(cut.pieces) - 1)]
        return is_typed and any(self._fits(piece, self._any_length) for piece in head)

    def _with_cells(self, row: Row) -> Row:
        """Cells that could each be a row are one only if that was asked for, or in brackets."""
        wanted, text = self._wanted, str(row.value).strip()
        if wanted.length is not None or wanted.read_as != "auto" or not row.readings:
            return row
        if wanted.noun == "message":
            is_doubtful, is_list = compiled(_CELLS_OF_BITS).search(text), None
            way_out = "put a message on each line, or give m if they are one"
        elif row.readings[0].form == "hex":
            is_doubtful = compiled(_CELLS_OF_HEX).fullmatch(text.rstrip(DELIMITERS))
            is_list = compiled(_LIST_OF_HEX).fullmatch(text)
            way_out = (
                "add a header that names one column word, give m if they are one word, or add "
                "read_as = decimal if they are numbers"
            )
        else:
            return row
        if is_doubtful and not (self._one or (row.sealed and wanted.noun == "word")):
            length = row.readings[0].length
            m = WORD_LENGTHS.get(length) if wanted.noun == "word" else length - 1
            doubt = InputError(
                f"the row has several cells that could each be a {wanted.noun}; {way_out}",
                suggestions=[{"m": m}] * bool(m)
                + [{"read_as": "decimal"}] * (wanted.noun == "word"),
            )
            if wanted.noun == "message":
                return row._replace(fault=doubt, readings=())
            return row._replace(readings=(row.readings[0]._replace(doubt=doubt),))
        if is_doubtful or is_list:
            self._note("cells")
        return row

    def _joined(self, rows: list[Row]) -> Row:
        texts = [str(row.tokens).strip() for row in rows]
        text = ("; " if ";" in texts[0].rstrip("; ") else " ").join(texts)
        return with_readings(Row(rows[0].line, text, text, True), self._wanted)

    def _columns(self, passages: list[Row]) -> list[Row]:
        """A symbol on each line is one row, and so is each such column between other lines."""
        wanted = self._wanted
        if len(passages) < 2 or not self._document.lines or wanted.read_as in ("bytes", "decimal"):
            return passages
        cells = passages[is_name(passages[0]) :]
        shortest = min(wanted.length or 8, 8 if wanted.noun == "word" else 4)
        if not self._are_symbols(cells) or (wanted.noun == "word" and len(cells) < shortest - 1):
            return passages
        if wanted.length and self._fits(cells[0].tokens, wanted):
            return passages
        if len(cells) < len(passages):
            self._document.reasons[passages[0].line] = "header"
        runs = [[cells[0]]]
        for before, cell in pairwise(cells):
            runs += [[]] if cell.line > before.line + 1 else []
            runs[-1].append(cell)
        sizes, whole = set(map(len, runs)), (wanted.length, *WORD_LENGTHS)
        alike = len(sizes) == 1 or max(sizes) in whole or len(cells) not in whole
        return list(map(self._joined, runs if alike and min(sizes) >= shortest - 1 else [cells]))

    def _are_symbols(self, rows: list[Row]) -> bool:
        is_soft, seen = self._wanted.read_as == "soft", set()
        for row in rows:
            if (text := str(row.tokens)) not in seen:
                if row.fault or len(text) > 60:
                    return False
                is_real = is_soft and compiled(_COMMA_DECIMAL).fullmatch(text)
                cell = " ".join(cells_of(text.replace(",", ".", bool(is_real))))
                if not compiled(_REAL if is_soft else _SYMBOL).fullmatch(cell):
                    return False
                seen.add(text)
        return True

    def _is_paragraph(self) -> bool:
        """Full lines that are no rows, and a shorter last line, which together are a row."""
        rows, wanted = self.rows, self._wanted
        loose = self._any_length if wanted.noun == "word" else wanted
        if (
            len(rows) < 2
            or wanted.read_as == "decimal"
            or (wanted.noun, loose.length) == ("message", None)
        ):
            return False
        if fitting(rows[0].readings, loose) or fitting(rows[0].readings, wanted):
            return False
        texts = [str(row.tokens).strip() for row in rows]
        if sum(map(len, texts)) > MAX_CHARACTERS or any(
            row.fault for row in self._document.passages
        ):
            return False
        sizes = [len(cells_of(text)) for text in texts]
        if sizes[0] == 1 and (sizes := list(map(len, texts)))[0] < _SHORTEST_FOLD:
            return False
        # Soft values differ in width, so their lines differ in length.
        is_soft = wanted.read_as == "soft" and WORD_LENGTHS.keys().isdisjoint(sizes[:-1])
        if not (len(set(sizes[:-1])) == 1 or is_soft) or sizes[-1] > sizes[0]:
            return False
        readings = self._joined(rows).readings
        if sizes[-1] == sizes[0]:  # a block could be anything, but for its length
            return wanted.noun == "word" and bool(wanted.length and fitting(readings, wanted))
        return bool(fitting(readings, wanted) or fitting(readings, loose))


def matrix_rows(document: Document) -> Iterator[Row]:
    """A matrix has no length to go by, but is expected to have several rows."""
    kinds: tuple[Break, ...] = ("brackets", "semicolons", "strings", "prefixes")
    if len(document.passages) == 1:
        kinds = ("brackets", "semicolons", "strings", "lines", "commas", "numbers")
    for passage in document.passages:
        possible = () if passage.sealed or passage.fault else cuts(passage, kinds)
        cut = next(filter(_cuts_matrix, possible), None)
        yield from cut.rows() if cut else [passage]


def _cuts_matrix(cut: Cut) -> bool:
    if cut.kind == "prefixes":
        return bool(compiled(r"0[xX][0-9a-fA-F]{3}|0[bB][01]{9}").search(cut.text))
    if cut.kind == "lines" and cut.is_long and not cut.is_even and len(cut.text) < 4096:
        return len(cells_of(cut.text)) > 64  # or it is the one wrapped row of a short code
    if cut.kind == "lines" and cut.text.count(",") and len(cut.cells[0] if cut.cells else "") > 1:
        return not compiled(r"\w{2}, *+\w{2}").search(cut.text.replace(".0", ""))
    entries = [compiled(_SYMBOL).fullmatch(" ".join(cells_of(piece))) for piece in cut.pieces]
    return 2 * sum(map(bool, entries)) < len(entries)
