"""What other tools print round their numbers, and the rules that strip it.

A new printed form is one more entry in FORMS. A rule leaves the numbers, with brackets round each
row or semicolons between rows. It takes linear time, and changes nothing when it is run again.
"""

import re
from collections.abc import Callable
from functools import cache
from typing import NamedTuple


class Form(NamedTuple):
    """`pattern` is compiled and tried only for text that holds one of the `clues`."""

    name: str
    clues: tuple[str, ...]
    pattern: str
    replacement: str | Callable[[re.Match[str]], str] = " "


_ESCAPES = {"n": "0a", "r": "0d", "t": "09", "0": "00"}
_BYTE = r"\\x[0-9a-fA-F]{2}|\\[nrt\\'\"]|\\0(?![0-7])|[ -\[\]-~]"
_MOST_BYTES = 1 << 14  # twice the longest word
_INTEGER_TYPE = r"(?:u?int(?:8|16|32|64)(?:_t)?|(?:unsigned )?(?:char|int)|byte)"
# Only calls that keep their argument's order and values: rev(...) must not pass unnoticed.
_CALLS = (
    r"(?:np|numpy)\.(?:as)?(?:array|matrix)|np\.(?:u?int|float|bool|str)\w{0,3}|(?:galois\.)?GF2?"
    r"|(?:torch\.)?tensor|array|[vV]ector(?:\{\w{1,9}\})?|[mM]atrix|Bit(?:Vector|Matrix|Array)|bitarray|Codeword"
    r"|bytes(?:\.fromhex)?|bytearray|list|c|rbind|as\.(?:raw|integer)|logical|double|u?int8"
)


def _hex_of_bytes(literal: re.Match[str]) -> str:
    def byte(text: str) -> str:
        if len(text) == 4:
            return text[2:]
        return (len(text) == 2 and _ESCAPES.get(text[1])) or f"{ord(text[-1]):02x}"

    return f"'0x{''.join(map(byte, re.findall(_BYTE, literal['bytes'])))}'"


def _prefixed_bytes(call: re.Match[str]) -> str:
    numbers = list(map(int, call["bytes"].replace(",", " ").split()))
    return f"({', '.join(f'{n:#04x}' for n in numbers)})" if max(numbers) < 256 else call[0]


def _without_r_indices(vector: re.Match[str]) -> str:
    """Each index counts the entries before it, so a line that was lost shows as an ellipsis."""
    parts = re.split(r"\[([0-9]{1,9})\]", vector[0])
    entries: list[str] = []
    for index, part in zip(parts[1::2], parts[2::2], strict=True):
        if int(index) != len(entries) + 1:
            return "…"
        entries += re.findall(r'"[^"]*+"|\S+', part)
    if set(entries) == {"00", "01"}:  # a raw vector, which may hold bits or bytes
        entries = [f"0x{entry}" for entry in entries]
    return f"({' '.join(entries)})"


FORMS = (
    # Bytes come first, since any character may stand inside them.
    Form(
        "Python's bytes, and C's escaped string",
        ("b'", 'b"', '"\\x'),
        rf"""(?:(?<![\w'"])b|(?="\\x))(['"])(?P<bytes>(?:(?!\1)(?:{_BYTE})){{1,{_MOST_BYTES}}}+)\1""",
        _hex_of_bytes,
    ),
    Form(
        "Python's bytes, from a list",
        ("bytes([", "bytearray(["),
        rf"\bbyte(?:s|array)\(\[(?P<bytes>(?: *+[0-9]{{1,3}}\b,?){{1,{_MOST_BYTES}}}+)\]\)",
        _prefixed_bytes,
    ),
    Form("C's comment", ("/*",), r"/\*(?:[^*/]|\*(?!/)|/(?!\*))*+\*/"),
    Form("a comment after the data", ("#", "%", "//"), r"(?<=[\s,;\]})])(?:#(?![A-Z])|%|//).*"),
    Form("a notebook's output label", ("Out",), r"\A\s*+Out ?\[\d+\]:"),
    Form(
        "an assignment or a declaration",
        ("=", "<-"),
        r"\A[\s$]*+(?:\\\[\s*+)?(?![0-9a-fA-F]{4,}\b)(?=[A-Za-z_\\])"
        r"(?:(?:[\w,.*&{}^\\\[\];>+]|:(?!=)|<(?!-)){1,60}+ ?){1,7}+"
        r"(?:\([\d, ]{1,9}\))?\s*+(?::?=|<-)"
        # `n = 16` is no word.
        r"""(?=\s*+(?:$|[\[({'"\\]|0[xXbB]|b['"]|[A-Za-z][\w.]{0,30}[(\[]|[01?][01? ,]{4}))""",
    ),
    Form(
        "a textbook's name for a short message or for hex",
        ("=",),
        r"\A\s*+[cmruvwxy]\d? ?= ?(?=(?:[01]{4}|(?=\d*+[a-fA-F])[0-9a-fA-F]{4,}+)\s*+\Z)",
    ),
    Form(
        "a label",
        (":",),
        r"(?i)\A\s*+(?:[g-z]_?\d{0,2}|(?:(?:received|sent|code|row|word|message) ?){1,2}\d{0,3})"
        r": *+(?=[\[(]?(?:[01?][01? ,]{3}|0[xXbB]))",
    ),
    Form(
        "the number or letter of an exercise",
        (") ", ". "),
        r"\A\s*+(?:\(?(?:[a-z]|[1-9]\d?)\)|[1-9]\d?\.) ++"
        r"(?=[\[(]?[01?][01? ,]{3,}+[\])]?\.?\s*+\Z)",
    ),
    Form("a sentence's full stop", (").", "]."), r"(?<=[01?][\])])\.\s*+\Z"),
    Form("the tall brackets of SymPy or a PDF", tuple("⎡⎢⎣⎛⎜⎝"), r"[⎛-⎦]"),
    Form(
        "R's indices",
        ("[1]",),
        r"(?s)\A\s*+\[1\][ \t]++[^\s\[\],;].*",
        _without_r_indices,
    ),
    Form("R's row label", (",]",), r"\A\s*+\[\d+,\]"),
    Form("R's and C's suffixes", ("L", "l", "U", "u"), r"(?<=[0-9a-fA-F])[uUlL]{1,3}\b", ""),
    Form(
        "R's T and F",
        ("c(T", "c(F", "T,", ", T"),
        r"(?:\A|(?<=c\())(?:\s*+[TF]\b,?)++(?=\)|\s*+\Z)",
        lambda row: row[0].replace("T", "1").replace("F", "0"),
    ),
    Form("MATLAB's transpose of a vector", ("]'",), r"\A(\s*+\[[^\[\];']*+\])'", r"\1"),
    Form("C's cast", ("int", "char", "byte"), rf"\({_INTEGER_TYPE}\)"),
    Form("GAP's factor", ("*",), r"(?<=\])\s*+\*\s*+(?:Z\(2\)(?:\^0)?|One\(GF\(2\)\))"),
    Form("GAP's zero", ("*Z(2)",), r"\b0\*Z\(2\)", "0"),
    Form("GAP's one", ("Z(2)",), r"\bZ\(2\)(?:\^0)?", "1"),
    Form(
        "the dots of GAP's Display",
        (" .", ". "),
        r"\A\s*+(?:[1.]\s++){3,}+[1.]?\Z",
        lambda row: row[0].replace(".", "0"),
    ),
    Form(
        "the field, in galois and Sage",
        ("GF(2)", "order", "Zmod", "ZZ"),
        r"\b(?:(?:galois\.)?GF\(2\)|Zmod\(2\)|ZZ\b|order=2\b(?!\^))",
    ),
    Form(
        "NumPy's and PyTorch's keywords",
        ("dtype", "shape"),
        r"\bdtype ?= ?(?:[\w.]+|'[<>|\w]{1,9}')|\bshape=\([\d, ]*+\)",
    ),
    Form("NumPy's scalar truths", ("np.",), r"\bnp\.(True|False)_", r"\1"),
    Form("a NumPy scalar", ("np.",), r"\bnp\.(?:u?int|float)\d{1,2}\(([^()]{1,40})\)", r"\1"),
    Form(
        "a call that builds a vector, with any sizes",
        ("(",),
        rf"(?<![\w.])(?:{_CALLS})\((?:[\s,]*+(?:\d++\s*+,\s*+){{1,2}}(?=\[))?",
        "(",
    ),
    Form(
        "Julia's element type",
        ("Bool[", "Int", "Float", "Any[", "Vector"),
        r"\b(?:Bool|U?Int\d{0,3}|Float\d\d|Any|(?:Bit)?Vector(?:\{\w{1,9}\})?)\[",
        "[",
    ),
    Form(
        "MATLAB's headings, run into one line",
        ("Column", "ans =", " array"),
        r"\bColumns? \d+(?: (?:through|and) \d+)?:?|\Aans =|\b\d{1,5}×\d{1,5} logical array",
    ),
    Form("LaTeX's row break", ("\\\\",), r"\\\\(?:\[\d{1,3}\w\w\])?", ";"),
    Form(
        "the start of LaTeX's matrix",
        ("\\begin",),
        r"\\begin\{(?:(?:[pbBv]|small)?matrix\*?\}(?:\[[lcr]\])?"
        r"|(?:array|tabular)\}\{(?:[lcr| *@]|\{\w{0,5}\}){1,999}+\})",
        "[",
    ),
    Form(
        "the end of LaTeX's matrix",
        ("\\end",),
        r"\\end\{(?:\w{0,5}matrix\*?|array|tabular)\}\.?",
        "]",
    ),
    Form(
        "the rest of LaTeX",
        ("\\", "&", "$"),
        r"\\(?:left|right)[\[\]()]\.?|\\(?:begin|end)\{(?:equation|align|displaymath)\*?\}"
        r"|\\setcounter\{\w{1,20}\}\{\d{1,5}\}|\\hline|\\[\[\],;]|&(?=\s|[-\d.?])|&$|\$(?!\w)",
    ),
    Form(
        "the bars of a block matrix or a table",
        ("|",),
        r"\A(?:[\s\[\]|]++|[01](?![01]))++\Z",
        lambda row: row[0].replace("|", " "),
    ),
    Form("Sage's rule between blocks", ("[--",), r"\A\s*+\[[-+]++\]"),
)


_NUMBERS = r"[-+0-9][-+0-9.eE,\t ]{6,}+"
BARE_ROW = re.compile(rf" *+(?:{_NUMBERS}|[\[(]++ *+{_NUMBERS}[\])]++,?)")
_NUMBERED = re.compile(r" *+\d\d?\. [^.]*+\Z")
_compiled = cache(re.compile)


def _is_bare(text: str) -> bool:
    """Rows of bare numbers are the common case, and skip the rules."""
    return bool(BARE_ROW.fullmatch(text)) and " ." not in text and not _NUMBERED.match(text)


def undress(text: str) -> str:
    """The text without its decoration.

    >>> undress("GF([1, 0], order=2)"), undress("[ Z(2)^0, 0*Z(2) ]"), undress(" [1] 1 0")
    ('([1, 0],  )', '[ 1, 0 ]', '(1 0)')
    """
    if _is_bare(text):
        return text
    for form in FORMS:
        for clue in form.clues:
            if clue in text:
                text = _compiled(form.pattern).sub(form.replacement, text)
                break
    return text


# Output that no rule can mend, with the cause.
_LOSSES = (
    (
        ("...", "…", "⋮", "⋯", "⋱", "dots", "max.print"),
        "was cut short when it was printed or copied, as it has '...' or R's indices skip; "
        "print it whole, as with print(word.tolist()) in Python or println(word) in Julia",
    ),
    (
        ("GF2 vector of length", "matrix over"),
        "is only a summary, with no entries; print them, as with Print in GAP or print in Sage",
    ),
)


def what_is_lost(text: str) -> str | None:
    for clues, cause in _LOSSES:
        for clue in clues:
            if clue in text:
                return cause
    return None
