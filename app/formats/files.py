"""A file of words or messages, split into rows by the first layout that it has.

Every line ends up with an entry or among the skipped, with the reason.
"""

import re
from itertools import islice

from ..coding.algebra.field import MAX_M
from ..coding.errors import LimitError
from .json_text import too_many_words
from .layouts.blocks import blocks
from .layouts.folded import unfold
from .layouts.lines import HEADER_WITHIN_LINES, Entry, Wanted, WordList
from .layouts.plain import plain
from .layouts.shaped import shaped
from .layouts.table import table
from .readings import ReadAs

__all__ = ["Entry", "WordList", "read_words"]

# Each gives the entries, or None for a file that is not laid out in its way.
_LAYOUTS = (shaped, table, blocks)
_LINES_PER_WORD = 3  # room for a comment and a blank line with every word
_LONGEST_COLUMN = 1 << MAX_M
# R Markdown prints its output as comments, and a prompt may stand before an assignment.
_MARKED = r"(?m)^(?:#[#>](?= ++\[[,\d])|(?:>{1,3}|sage:|(?:gap|julia)>)(?= \w{1,63} ?(?::?=|<-)))"


def read_words(
    text: str,
    max_words: int,
    read_as: ReadAs = "auto",
    name: str = "word",
    length: int | None = None,
) -> WordList:
    r"""Split a file into entries. `length`, the bits in a row, settles what brackets leave open.

    >>> found = read_words("Lab 2\nname;word\nfirst;3368\n", max_words=10)
    >>> [entry.value for entry in found.entries], found.skipped
    (['3368'], [(1, 'title'), (2, 'header')])
    """
    text = (
        text.replace("\r\n", "\n").replace("\r", "\n").removesuffix("\x1a").removeprefix("\ufeff")
    )
    if text.count("\n") > max(_LINES_PER_WORD * max_words, _LONGEST_COLUMN) + HEADER_WITHIN_LINES:
        raise LimitError(
            f"the file has more than {_LINES_PER_WORD} lines for each of the {max_words} words "
            "that a batch may hold; split it"
        )
    lines = text.split("\n")
    if not lines[-1]:
        lines.pop()
    wanted, found = Wanted(name, read_as, length), WordList()
    for layout in _LAYOUTS:
        if entries := layout(lines, wanted, found):
            break
    else:
        entries = plain(lines, wanted, found)
    most = max(max_words, _LONGEST_COLUMN)
    found.entries = list(islice(entries, most + 1))
    if len(found.entries) <= most:
        unfold(lines, wanted, found)
    if len(found.entries) > max_words:
        raise too_many_words(max_words)
    if not found.entries and (unmarked := re.sub(_MARKED, "  ", text)) != text:
        return read_words(unmarked, max_words, read_as, name, length)
    return found
