"""One row or many: which cuts are taken, and which lines are joined.

A firm cut is taken, unless only the whole has the stated length. A loose one is taken only if the
whole does not fit. Where rows that could stand alone are joined, a note says so.
"""

from collections.abc import Iterable
from itertools import chain, islice

from ..algebra.field import EVERY_M
from ..errors import InputError, LimitError, Note, Suggestion
from .columns import joined
from .cuts import BRACKETS, LINES, NUMBERS, PREFIXES, SEMICOLONS, STRINGS, Cut, cuts
from .fitting import fits, fitting
from .notations import PUNCTUATION, cells_of, compiled
from .passages import NAMED, Document
from .readings import IN_PARENTHESES, with_readings
from .row import Row
from .shape import LONGEST_WORD, MAX_CHARACTERS, WORD_LENGTHS, Wanted

_HEX = r"[0-9a-fA-F]{4,}+"
_LIST_OF_HEX = rf"[\[({{] *+{_HEX}(?:, *+{_HEX})++ *+[\])}}]"
_CELLS = {
    "word": rf"\A(?:{_HEX}(?: *+[,;\t] *+{_HEX})++|[\[({{](?:[, ]*+[1-9]\d{{3,}}+)++ *+[\])}}])\Z",
    "message": r"[,;\t|] *+[01]{4}|[01]{4} *+[,;\t|] *+[01]",
}
_SHORTEST_FOLD = 20  # a shorter run of digits is a word that has lost some


def too_many_words(limit: int) -> LimitError:
    return LimitError(f"the request holds more than {limit} words, the limit; split the batch")


class Division:
    """A document's rows, with their readings. A route says only whether it takes just `one`."""

    def __init__(self, document: Document, wanted: Wanted, most: int, *, one: bool) -> None:
        self._document, self._wanted, self._one = document, wanted, one
        self._any_length = wanted._replace(length=None)
        self._route = "/decode/batch" if wanted.noun == "word" else "/encode/batch"
        self.notes: dict[str, Note] = {}
        rows = chain.from_iterable(map(self._rows_of, document.passages))
        self.rows = list(islice(rows, max(most, LONGEST_WORD) + 1))
        if len(self.rows) > 1 and self._is_paragraph():
            self.rows = [self._joined()]
        if len(self.rows) > most:
            raise too_many_words(most)

    def has_whole_rows(self) -> bool:
        return any(fitting(row.readings, self._wanted) for row in self.rows)

    def only_row(self) -> Row:
        """Lines that make one row together are joined, unless something sets them apart."""
        rows, wanted, noun = self.rows, self._wanted, self._wanted.noun
        if len(rows) == 1:
            return rows[0]
        for row in self._document.passages:
            if row.fault:
                raise InputError(f"{noun} cannot be read; on line {row.line}, {row.fault}")
        row, lengths = self._joined(), []
        if self._document.lines and wanted.read_as != "decimal":
            lengths = [reading.length for reading in fitting(row.readings, wanted)]
            could_be_rows = self.has_whole_rows() or fitting(rows[0].readings, self._any_length)
            if not could_be_rows or (lengths and (wanted.length or not self._are_apart())):
                self._note("lines")
                return row
        raise InputError(
            f"{noun} has several rows ({len(rows)}), like the rows of a matrix; send them to "
            f"{self._route}" + f", or give m if they are one {noun}" * bool(lengths),
            suggestions=map(wanted.stating, lengths),
        )

    def _are_apart(self) -> bool:
        """Whether more than a line break stands between the rows. Any bits are a message."""
        return (
            self._wanted.noun == "message"
            or self.rows[0].line == self.rows[1].line
            or ";" in str(self._document.passages[0].tokens)
            or str(self.rows[0].tokens).strip().rstrip(",").endswith(tuple("])}'\""))
            or not {"title", "header"}.isdisjoint(self._document.reasons.values())
        )

    def _rows_of(self, passage: Row) -> Iterable[Row]:
        wanted, whole = self._wanted, with_readings(passage, self._wanted)
        if passage.line <= self._document.above and not self._is_data_above_header(passage):
            return ()
        if type(text := passage.tokens) is not str or text.isalnum() or passage.fault:
            return (whole,)
        cut = self._numbers(whole) if wanted.read_as == "decimal" else self._cut_to_take(whole)
        if cut is None:
            return (self._judging_cells(whole),)
        if whole.sealed:
            fault = f"{wanted.noun} has several rows; give one, or give m if they are one"
        elif cut.kind is NUMBERS and self._may_group_thousands(whole):
            fault = "the commas could group thousands; remove them, or put a space after each"
        else:
            return (with_readings(row, wanted) for row in cut.rows())
        return (whole._replace(fault=InputError(fault), readings=()),)

    def _is_data_above_header(self, row: Row) -> bool:
        """A plain row is, as when two files were joined. The rest are titles, like g = 10011."""
        is_named = str(row.tokens).endswith(NAMED) or ":" in str(row.value)
        return not is_named and (
            fits(row.tokens, self._wanted) or fits(row.tokens, self._any_length)
        )

    def _numbers(self, whole: Row) -> Cut | None:
        """In decimal, every number is a row."""
        is_one = whole.sealed or compiled(IN_PARENTHESES).search(str(whole.tokens))
        return None if is_one else next(cuts(whole, (NUMBERS,)), None)

    def _may_group_thousands(self, row: Row) -> bool:
        thousands = compiled(r"-?[0-9]{1,3}(?:,[0-9]{3})++")
        return self._wanted.length != 8 and bool(thousands.fullmatch(str(row.value)))

    def _cut_to_take(self, whole: Row) -> Cut | None:
        wanted, is_stated = self._wanted, self._wanted.length is not None
        for cut in cuts(whole, (BRACKETS, SEMICOLONS, STRINGS, PREFIXES, LINES)):
            mark, whole_fits = cut.kind.mark(cut, wanted), bool(fitting(whole.readings, wanted))
            if mark == "loose" and (whole_fits or whole.sealed):
                if cut.kind is LINES and whole_fits and not is_stated:
                    self._note_wrapped(cut, whole)
                continue
            head = cut.pieces[: max(1, len(cut.pieces) - 1)]  # a last line may be short
            if mark and is_stated and any(fits(piece, wanted) for piece in head):
                return cut
            if cut.kind is LINES and not any(fits(piece, self._any_length) for piece in head):
                continue
            if mark == "firm" and is_stated and whole_fits:
                self._note("rows")
                return None
            is_word = wanted.noun != "word" or fitting(whole.readings, self._any_length)
            if mark == "firm" or (cut.kind is LINES and not is_word):
                return cut
        return None

    def _note_wrapped(self, cut: Cut, whole: Row) -> None:
        """Lines of one length, which a row could have, may be the rows of a matrix."""
        lines = cut.text.strip(PUNCTUATION).count("\n") + 1
        length, rest = divmod(whole.readings[0].length, lines)
        as_rows = self._wanted.stating(0 if rest else length)
        if as_rows["m"] in EVERY_M and len(cut.cells) * lines == len(cells_of(cut.text)):
            is_batch = self._wanted.noun == "word" and not (self._one or whole.sealed)
            self._note("lines in one pair of brackets", *[as_rows] * is_batch)

    def _judging_cells(self, row: Row) -> Row:
        """Cells that could each be a row are doubtful as one, unless one was asked for."""
        wanted, noun, text = self._wanted, self._wanted.noun, str(row.value).strip()
        if wanted.length or wanted.read_as != "auto" or not row.readings:
            return row
        reading, is_word = row.readings[0], noun == "word"
        if (is_word and reading.form != "hex") or text.strip("[](){} ").isalnum():
            return row
        are_cells = compiled(_CELLS[noun]).search(text)
        if are_cells and not self._one and not (row.sealed and is_word):
            doubt = InputError(
                f"the row has several cells that could each be a {noun}; add a header that names "
                f"one column {noun}, or give m if they are one"
                + "; add read_as = decimal if they are numbers"
                * is_word,
                suggestions=[wanted.stating(reading.length), *[{"read_as": "decimal"}] * is_word],
            )
            if is_word:  # whose length the other words may yet settle
                return row._replace(readings=(reading._replace(doubt=doubt),))
            return row._replace(fault=doubt, readings=())
        if are_cells or compiled(_LIST_OF_HEX).fullmatch(text):
            self._note("cells")
        return row

    def _is_paragraph(self) -> bool:
        """Full lines that are no rows, and a shorter last line, which together are a row."""
        rows, wanted, document = self.rows, self._wanted, self._document
        loosely = self._any_length if wanted.noun == "word" else wanted
        if fitting(rows[0].readings, loosely) or fitting(rows[0].readings, wanted):
            return False
        if wanted.read_as == "decimal" or not document.lines:
            return False
        texts = [str(row.tokens).strip() for row in rows]
        if sum(map(len, texts)) > MAX_CHARACTERS or any(row.fault for row in document.passages):
            return False
        *full, last = [len(cells_of(text)) for text in texts]
        if full[0] == 1:
            *full, last = map(len, texts)
            if full[0] < _SHORTEST_FOLD:
                return False
        # Soft values differ in width, so their lines differ in length.
        is_soft = wanted.read_as == "soft" and WORD_LENGTHS.keys().isdisjoint(full)
        if last > full[0] or not (len(set(full)) == 1 or is_soft):
            return False
        readings = self._joined().readings
        if last == full[0]:  # a block could be anything, but for its length
            return wanted.noun == "word" and bool(wanted.length and fitting(readings, wanted))
        return bool(fitting(readings, wanted) or fitting(readings, loosely))

    def _joined(self) -> Row:
        return with_readings(joined(self.rows), self._wanted)

    def _note(self, parts: str, *suggestions: Suggestion) -> None:
        noun = self._wanted.noun
        text = (
            f"Several {parts} were joined into one {noun}. "
            f"If they are separate {noun}s, send them to {self._route}, one on each line."
        )
        self.notes.setdefault(parts, Note(text, suggestions))
