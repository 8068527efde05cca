"""Every place where a passage could be cut into rows, and what the text alone says of each."""

from collections.abc import Iterator
from itertools import islice
from typing import Literal, NamedTuple

from .notations import JOINED, PUNCTUATION, cells_of, compiled
from .passages import NAMED
from .row import Row
from .shape import MAX_CHARACTERS

Break = Literal["brackets", "semicolons", "strings", "prefixes", "lines", "commas", "numbers"]

# The characters of which the text must hold one, and a pattern whose group lies between two rows.
_BREAKS: dict[Break, tuple[str, str]] = {
    "brackets": ("])}", r"[\])}]([\s,;]*+)[\[({]"),
    "semicolons": (";", r"(;)(?=[\s\[({]*+[^\s\])};,])"),
    "strings": ("'\"", r"""['"](?<=[\w?].)([\s,;]++)(?=['"])"""),
    "prefixes": ("xXbB", r"(?<=\w)([\s,;]++)(?=0[xX]|0[bB][01]{8}|0\s*+[,}\]])"),
    "lines": ("\n", r"(\n\s*+)"),
    "commas": (",;", r"([,;][\s,;]*+)"),
    "numbers": ("", r"(?<=[^\s,;\[\](){}])(?!\x1e)([\s,;\[\](){}]++)"),
}
_WRAPS_AT = 60  # no tool wraps a shorter line


class Cut(NamedTuple):
    """A way to cut a passage, with its first few pieces."""

    passage: Row
    text: str
    kind: Break
    pieces: list[str]

    @property
    def cells(self) -> list[str]:
        """Those of the first piece."""
        return cells_of(self.pieces[0])

    @property
    def goes_on(self) -> bool:
        return self.pieces[0].rstrip().endswith(",")

    @property
    def is_named(self) -> bool:
        return self.text.endswith(NAMED)

    @property
    def is_indented(self) -> bool:
        """Tools start a wrapped row at its bracket, then indent it or, as GAP does, pad that."""
        top = self.pieces[0]
        padded = self.text.startswith("\n ", len(top)) or top.lstrip().startswith("[ ")
        return padded and JOINED not in top

    @property
    def is_long(self) -> bool:
        return len(self.pieces[0].strip()) >= _WRAPS_AT

    @property
    def is_even(self) -> bool:
        return len({len(cells_of(piece)) for piece in self.pieces}) == 1

    def rows(self) -> Iterator[Row]:
        line, place = self.passage.line, 0
        for start, piece in _pieces(self.text, self.kind):
            start += len(piece) - len(piece.lstrip(PUNCTUATION))
            line, place = line + self.text.count("\n", place, start), start
            yield Row(line, piece.strip().replace("\n", " "), piece, True)


def cuts(passage: Row, kinds: tuple[Break, ...]) -> Iterator[Cut]:
    text = str(passage.tokens)
    for kind in kinds:
        clues = _BREAKS[kind][0]
        if not clues or any(map(text.__contains__, clues)):
            pieces = [piece for _, piece in islice(_pieces(text, kind), 3)]
            if len(pieces) > 1 and max(map(len, pieces)) <= MAX_CHARACTERS:
                yield Cut(passage, text, kind, pieces)


def _pieces(text: str, kind: Break) -> Iterator[tuple[int, str]]:
    start = 0
    for gap in compiled(_BREAKS[kind][1]).finditer(text):
        yield start, text[start : gap.start(1)]
        start = gap.end(1)
    if (last := text[start:]).strip(PUNCTUATION):
        yield start, last
