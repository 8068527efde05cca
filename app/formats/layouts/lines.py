"""What every layout shares: entries, and the lines that hold no data."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from ...coding.errors import InputError
from ..readings import ReadAs, spell
from ..spelling import Spelling

DELIMITERS = ",;\t|"
# Excel's "sep=" line and a Markdown fence are no more data than a comment is.
COMMENT_MARKS = ("#", "%", "//", "sep=", "```")
HEADER_WITHIN_LINES = 100

_CELLS = re.compile(r"\w[\w,;\t|]*+", re.ASCII)  # the common case, and quick to see
_SPREADSHEET_ERROR = re.compile(r"#(?:N/A|NAME\?|[A-Z/0]+!)")
_TEXT_GUARD = re.compile(r"""="(\w+)"|'(\w+)""")
_TITLES = {
    "MATLAB's name": r"\w{1,63} =|\w{1,63} = GF\(2\) array\.?|Array elements =",
    "MATLAB's size": r"\d{1,6}[×x]\d{1,6} \w{1,9} (?:array|matrix|row vector|column vector)",
    "MATLAB's name and size": r"\w{1,63} = [1-9]\d{0,5}[×x]\d{1,6}(?: \w{1,9}){0,3}",
    "Magma's code": r"\[\d{1,6}, \d{1,6}(?:, \d{1,6})?\] .{0,80}Code.{0,80}|Generator matrix:",
    "Julia's size and type": r"(?:\d{1,6}-element|\d{1,6}[×x]\d{1,6}) [A-Za-z].{0,200}:",
    "an item of R's list": r"\[\[\d\]\]|\$[A-Za-z][\w.]{0,63}",
    "the levels of R's factor": r"Levels: 0 1",
    "the length that xxd -i adds": r"unsigned int \w{1,99}_len = \d{1,6};",
    "pandas' size": r"\[\d{1,9} rows x \d{1,6} columns\]",
    "pandas' type": r"(?:Name: .{1,99}, )?dtype: \w{1,20}",
    "a command at a prompt": (
        r"(?:>{1,3}|(?:gap|julia|octave(?::\d{1,6})?)>|sage:|In \[\d{1,6}\]:)"
        r"(?: (?![0-9a-fA-F]{2,}$)[A-Za-z].*)?"
    ),
}
_TITLE = re.compile("|".join(_TITLES.values()))


class Entry(NamedTuple):
    """A row's text and line. `fault` rules the row out, and `doubt` does unless m is given."""

    line: int
    value: object
    fault: str | None = None
    doubt: str | None = None


@dataclass
class WordList:
    entries: list[Entry] = field(default_factory=list)
    skipped: list[tuple[int, str]] = field(default_factory=list)


class Wanted(NamedTuple):
    """What the rows are (word, message or generator), and their length in bits if it is known."""

    name: str
    read_as: ReadAs
    length: int | None

    def spelling(self, text: str) -> Spelling | None:
        try:
            return None if self.read_as == "decimal" else spell(text, self.read_as)
        except InputError:
            return None

    def is_word(self, text: str) -> bool:
        """Whether the text is a word for some m."""
        return bool((spelling := self.spelling(text)) and spelling.fits())

    def has_length(self, text: str) -> bool:
        """Whether the text is one row of the length that was given."""
        if self.length is None or not (spelling := self.spelling(text)):
            return False
        if self.name == "word":
            bits = spelling.or_bits
            return self.length.bit_length() - 1 in spelling.fits() or len(bits) == self.length
        return len(spelling.digits if spelling.may_be_bits else spelling.or_bits) == self.length


def not_data(line: str) -> str | None:
    """Why a line holds no data, if it does not."""
    if _CELLS.fullmatch(line):
        return None
    content = line.strip().lstrip('"\ufeff')
    if content.startswith(COMMENT_MARKS) and not _SPREADSHEET_ERROR.match(content):
        return "comment"
    if _TITLE.fullmatch(content):
        return "title"
    return None if content.strip(DELIMITERS + '"[] ') else "blank"


def continues(number: int) -> str:
    return f"continues line {number}"


def unquoted(row: str) -> str:
    """Spreadsheets quote whole cells, and pad a row with empty ones."""
    row = row.strip().rstrip(DELIMITERS)
    if row.startswith('"') and row.endswith('"') and "\\" not in row:
        return row.replace('"', "")
    return without_text_guard(row)


def without_text_guard(cell: str) -> str:
    """Unwrap ="0110" and '0110, which tell a spreadsheet to keep leading zeros."""
    guarded = _TEXT_GUARD.fullmatch(cell)
    return guarded[1] or guarded[2] if guarded else cell
