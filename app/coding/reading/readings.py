"""Every way in which a row is bits, the likeliest first. Nothing here chooses between them."""

import re

from ..algebra.polynomials import from_terms
from ..errors import InputError, quoted
from .notations import PUNCTUATION, cells_of, compiled
from .numerals import NUMBER, UNKNOWNS, JsonNumber, as_bytes, as_decimal, as_soft
from .rewrites import WHOLE_BYTES
from .row import Reading, Row
from .shape import LONGEST_WORD, MAX_CHARACTERS, WORD_LENGTHS, ReadAs, Wanted
from .strays import ERASURE_HINT, hinted, lone_number, lost, no_bit, stray

Readings = tuple[Reading, ...]

_RUN = re.compile(r"(?:0[xX])?+[0-9a-fA-F]++")
IN_PARENTHESES = r"(?<![\w)\]])\([0-9.]++\)"  # a spreadsheet's negative number

_COMMA_NUMBER = r"[-+]?[0-9]++(?:,[0-9]++)?+(?:[eE][-+]?[0-9]++)?+"
_DECIMAL_COMMAS = rf"(?:{_COMMA_NUMBER}[\s;]++)++(?:{_COMMA_NUMBER})?+"
_BITS_WITH_COMMAS = r"[01],[05]0*+(?:[eE][+-]0+)?(?: *+[;\t] *+[01],[05]0*+(?:[eE][+-]0+)?)++;?"
_POLYNOMIAL = r"[xXDz] *+(?:\^|\*\*|[⁰¹²³⁴-⁹+])|\+ *+[xXDz]|\A[xXz]\Z"
_NAMED_BITS = {"0": "0", "1": "1", "false": "0", "true": "1"} | dict.fromkeys(UNKNOWNS, "?")
_PREFIXED_BITS = {f"{prefix}{bit}": bit for prefix in ("0x", "0x0", "0b") for bit in "01"}
_ERASED = str.maketrans("1?", "01")
_ALL_ZERO = bytes.maketrans(b"1?", b"00")
_AS_NUMBERS = {"decimal": as_decimal, "bytes": as_bytes, "soft": as_soft}


def with_readings(row: Row, wanted: Wanted) -> Row:
    try:
        return row if row.fault else Row(*row[:4], None, readings_of(row.tokens, wanted))
    except InputError as error:  # keep a copy, which holds no frames
        return Row(*row[:4], InputError(str(error), suggestions=error.suggestions))


def readings_of(tokens: object, wanted: Wanted, name: str = "") -> Readings:
    """A row that has none is refused. `name` is the row's in a refusal, if not the noun.

    >>> [reading[:3] for reading in readings_of("(01 10)", Wanted("word"))]
    [('bits', 4, 6), ('hex', 16, 272)]
    """
    name = name or wanted.noun
    if type(tokens) is not str:
        readings: Readings = (_from_json(tokens, wanted, name),)
    elif len(tokens) > MAX_CHARACTERS:
        raise InputError(f"{name} has {len(tokens)} characters, too many for any m; send one")
    elif wanted.read_as == "auto" and _RUN.fullmatch(tokens):
        return _run(tokens)
    else:
        try:
            readings = _from_text(tokens.strip(), wanted, name)
        except InputError as error:
            raise lost(tokens, name) or error from None
        if WHOLE_BYTES in tokens and readings[0].form == "hex":
            return (readings[0]._replace(form="bytes"),)
    if (first := readings[0]).erased and wanted.noun != "word":
        place = first.length - first.erased.bit_length()
        unknown = f"{name}[{place}] is unknown" if name == "message" else f"{name} has an unknown"
        raise InputError(f"{unknown}; only a word to decode holds ?")
    return readings


def _from_json(value: object, wanted: Wanted, name: str) -> Reading:
    read_as = wanted.read_as
    if not isinstance(value, list):
        if read_as == "decimal" or (read_as == "bytes" and type(value) is int):
            return _AS_NUMBERS[read_as]([value], name)
        if read_as == "soft":
            raise InputError(f"{name} is {quoted(value)}; give an array of real numbers")
        if isinstance(value, int | float | JsonNumber) and not isinstance(value, bool):
            raise hinted(
                f"{name} is the JSON number {quoted(value)}, which cannot keep leading zeros; "
                "put it in double quotes, as a string",
                None if wanted.noun == "row" else "decimal",
            )
        raise InputError(f"{name} is {quoted(value)}; give a string or an array of 0 and 1")
    if not 0 < len(value) <= LONGEST_WORD:
        size = f"has {len(value)} entries, too many for any m; send one"
        raise InputError(f"{name} {size if value else 'is empty; give its digits'}")
    if read_as == "hex":
        raise InputError(f"{name} is an array, but read_as = hex takes a string")
    return (
        _AS_NUMBERS[read_as](value, name) if read_as in _AS_NUMBERS else _list(value, wanted, name)
    )


def _from_text(text: str, wanted: Wanted, name: str) -> Readings:
    read_as = wanted.read_as
    text = _with_points(text, read_as, name)
    if read_as in ("auto", "bits") and (bits := _single_bits(text)):
        return (_bits(bits, _in_groups(text, len(bits), name) or _gap(text, bits, wanted)),)
    if not (cells := cells_of(text)):
        raise InputError(f"{name} is empty; give its digits")
    if error := _in_groups(text, len(cells), name):
        raise error
    if read_as in _AS_NUMBERS:
        return (_AS_NUMBERS[read_as](cells, name),)
    digits = "".join(cells)
    if read_as != "hex":
        if read_as == "auto" and (terms := _polynomial(text, name)):
            return (terms,)
        if read_as == "bits":
            cells = [_PREFIXED_BITS.get(cell, cell) for cell in cells]
        if _are_numbers(cells):
            return (_numbers(cells, wanted, name),)
    if listed := _prefixed_list(cells, name):
        if read_as != "bits":
            return listed if read_as == "auto" else (listed[0]._replace(doubt=None),)
        if cells[0][:2] in ("0b", "0B"):
            return (listed[0]._replace(form="bits", doubt=None),)
    is_bits = read_as == "bits" or (read_as == "auto" and "?" in digits)
    rest = digits[2:] if digits[:2].lower() == ("0b" if is_bits else "0x") else digits
    if found := compiled("[^01?]" if is_bits else "[^0-9a-fA-F]").search(rest):
        raise stray(found[0], text, rest, wanted, name)
    if not rest:
        raise InputError(f"{name} is empty; give its digits")
    if is_bits or read_as == "hex":
        return (_bits(rest) if is_bits else Reading("hex", 4 * len(rest), int(rest, 16)),)
    *as_bits, as_hex = _run(digits)
    if len(cells) > 1 and digits == rest:
        hint: ReadAs | None = "bytes" if digits.isdecimal() else None
        doubt = None if as_bits else _not_hex(text, cells, wanted, name)
        as_hex = as_hex._replace(hint=hint, doubt=doubt)
    return (*as_bits, as_hex)


def _with_points(text: str, read_as: ReadAs, name: str) -> str:
    """Numbers as Python writes them, and not as a spreadsheet does."""
    if read_as in ("decimal", "soft") and (found := compiled(IN_PARENTHESES).search(text)):
        raise InputError(
            f"{name} holds {quoted(found[0])}, which may be a negative number; write it with a "
            "minus sign if so, and without the parentheses"
        )
    if read_as == "decimal":
        return text.replace("_", "")
    if "," not in text or read_as == "bytes":
        return text
    commas = _DECIMAL_COMMAS if read_as == "soft" or "-" in text else _BITS_WITH_COMMAS
    return text.replace(",", ".") if compiled(commas).fullmatch(text.strip('"')) else text


def _single_bits(text: str) -> str:
    """The digits of a list of 0, 1 and ?, found without making a string of each."""
    data = text.encode(errors="replace") if text.isascii() else b""
    digits = data.translate(None, PUNCTUATION.encode())
    is_list = len(digits) > 1 and not digits.translate(None, b"01?")
    return digits.decode() if is_list and b"00" not in data.translate(_ALL_ZERO) else ""


def _in_groups(text: str, count: int, name: str) -> InputError | None:
    inner = ";" in text and text.strip("; \n[](){}").count(";")
    if not inner or {count - inner, count - text.count(";")} & {0, 1}:
        return None
    return InputError(f"{name} has semicolons between groups, like the rows of a matrix; give one")


def _run(digits: str) -> Readings:
    """An unbroken run of hex digits, which may have a prefix or be bits."""
    prefix = digits[:2].lower()
    if prefix == "0x":
        return (Reading("hex", 4 * len(digits) - 8, int(digits, 16), hint="decimal"),)
    bits = digits[2:] if prefix == "0b" else digits
    hint: ReadAs | None = "decimal" if digits.isdecimal() else None
    as_hex = Reading("hex", 4 * len(digits), int(digits, 16), 0, None, None, hint)
    return (_bits(bits), as_hex) if bits and not bits.strip("01") else (as_hex,)


def _bits(digits: str, doubt: InputError | None = None) -> Reading:
    erased = int(digits.translate(_ERASED), 2) if "?" in digits else 0
    return Reading("bits", len(digits), int(digits.replace("?", "0"), 2), erased, None, doubt)


def _list(values: list[object], wanted: Wanted, name: str) -> Reading:
    if values.count(0) + values.count(1) == len(values):
        return _bits("".join(["1" if value else "0" for value in values]))
    for index, value in enumerate(values):
        if value not in (0, 1, None, "?"):
            raise no_bit(values, index, wanted, name)
    return _bits("".join(["1" if v == 1 else "0" if v == 0 else "?" for v in values]))


def _are_numbers(cells: list[str]) -> bool:
    """Whether they are bits by name or real numbers, which cannot be hex."""
    numbers = {cell for cell in set(cells) if cell.lower() not in _NAMED_BITS}
    if not numbers:
        return len(cells) > 1 or len(cells[0]) > 1
    return all(map(compiled(NUMBER).fullmatch, numbers)) and not all(map(str.isalnum, numbers))


def _numbers(cells: list[str], wanted: Wanted, name: str) -> Reading:
    named = {cell: _NAMED_BITS.get(cell.lower()) or cell for cell in set(cells)}
    values = {cell: "?" if text == "?" else float(text) for cell, text in named.items()}
    if all(value in (0, 1, "?") for value in values.values()):
        bits = {cell: "?" if value == "?" else str(int(value)) for cell, value in values.items()}
        return _bits("".join(map(bits.__getitem__, cells)))
    if len(cells) <= 2 and all(map(compiled(NUMBER).fullmatch, cells)):
        raise lone_number(cells, name)
    return _list([values[cell] for cell in cells], wanted, name)


def is_polynomial(text: str) -> bool:
    return any(map(text.__contains__, "xXDz")) and bool(compiled(_POLYNOMIAL).search(text))


def _polynomial(text: str, name: str) -> Reading | None:
    if not is_polynomial(text):
        return None
    if (number := from_terms(text.strip("\"'.;").lower())) is None:
        raise InputError(
            f"{name} {quoted(text, 24)} cannot be read as a polynomial; write each term once, "
            "as in x^6+x+1"
        )
    return Reading("polynomial", 0, number)


def _prefixed_list(cells: list[str], name: str) -> Readings:
    """Numbers that each have a prefix, as in C: bytes, unless all have one greater width."""
    distinct, prefixed = set(cells), compiled(r"0[xX][0-9a-fA-F]+|0[bB][01]+|0")
    if len(cells) < 2 or not all(map(prefixed.fullmatch, distinct)):
        return ()
    if len(cells) - cells.count("0") < 2 and cells[0] != "0" and len(cells[0]) != 4:
        return ()  # one prefix, before digits in groups
    if not any(cell[1:2] in ("x", "X") or len(cell) >= 10 for cell in distinct):
        return ()  # 0b10 0b11 is hex
    widths = {(len(cell) - 2) * (4 if cell[1] in "xX" else 1) for cell in distinct - {"0"}}
    width, doubt = max(8, *widths), None
    if width > 8 and (len(widths) > 1 or width % 8 or width * len(cells) > 4 * MAX_CHARACTERS):
        raise InputError(
            f"{name} is a list of numbers of different widths; write each as a byte, such as 0x0f, "
            "or send them as a batch with read_as = decimal"
        )
    if width > 8:
        doubt = InputError(
            f"{name} is a list of {width}-bit numbers; send them as a batch, or give m if it is one"
        )
    hex_of = {cell: f"{int(cell, 0):0{width // 4}x}" for cell in distinct}
    digits = "".join(map(hex_of.__getitem__, cells))
    octets = Reading("bytes", 4 * len(digits), int(digits, 16), doubt=doubt)
    return (octets, _bits(digits[1::2])) if set(hex_of.values()) == {"00", "01"} else (octets,)


def _gap(text: str, digits: str, wanted: Wanted) -> InputError | None:
    """An empty cell must not pass for a parity bit that is missing at one end."""
    if wanted.noun != "word" or len(digits) in WORD_LENGTHS:
        return None
    is_gap = any(mark * 2 in text.strip(mark) for mark in ",;\t")
    return (
        InputError(f"word has {len(digits)} bits and an empty cell{ERASURE_HINT}")
        if is_gap
        else None
    )


def _not_hex(text: str, cells: list[str], wanted: Wanted, name: str) -> InputError | None:
    """A sum that was not reduced modulo 2, or a list of positions, must not pass for hex."""
    widths, is_long, digits = set(map(len, cells)), len(cells) >= 8, "".join(cells)
    if is_long and widths == {1} and not digits.strip("01eE"):
        return InputError(f"{name} holds 'e' among its bits{ERASURE_HINT}, or give m if it is hex")
    mostly_bits = is_long and 2 * (cells.count("0") + cells.count("1")) >= len(cells)
    is_list = mostly_bits or ("," in text and len(cells) > 2 and (len(widths) > 1 or is_long))
    if not (is_list and 1 in widths and digits.isdecimal()):
        return None
    index = next(index for index, cell in enumerate(cells) if cell.strip("01"))
    error = no_bit([0] * index + [float(cells[index])], index, wanted, name)
    return InputError(f"{error}; if they are hex, give m", suggestions=error.suggestions)
