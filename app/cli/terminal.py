"""What the subcommands share: exit codes, requests from flags, input and output."""

import sys
from argparse import Namespace
from collections.abc import Iterable, Mapping
from enum import IntEnum
from pathlib import Path
from typing import TypeVar

from pydantic_core import to_json

from ..cache.decoders import DecoderCache
from ..cache.recipe import Recipe
from ..coding.decoders.decoder import Decoder
from ..coding.errors import InputError
from ..formats.text import decode_text
from ..operations.choice import CodeSummary
from ..operations.model import Request

R = TypeVar("R", bound=Request)


class Exit(IntEnum):
    OK = 0
    NEGATIVE = 1  # a word failed, or a set or a claim did not hold
    BAD_INPUT = 2
    UNDECIDED = 3
    INTERRUPTED = 130
    PIPE_CLOSED = 141


def flags_for(options: Namespace, kind: type[Request]) -> dict[str, object]:
    """Flags have the names of a request's fields, and are validated as a query's would be."""
    given = {name: getattr(options, name, None) for name in kind.model_fields}
    return {name: value for name, value in given.items() if value is not None}


def request_from(options: Namespace, kind: type[R], **fields: object) -> R:
    return kind.read(flags_for(options, kind) | fields)


def build(recipe: Recipe) -> Decoder:
    return DecoderCache(max_bytes=0).get(recipe)


def read_input(name: str | None) -> str:
    """The text of a file, or of standard input for None or -."""
    if name is None or name == "-":
        if name is None and sys.stdin.isatty():
            raise InputError("nothing to read; give an argument, or pipe the input in")
        return decode_text(sys.stdin.buffer.read())
    try:
        return decode_text(Path(name).read_bytes())
    except OSError as error:
        raise InputError(f"cannot read {name!r}: {error.strerror}") from None


def argument_or_input(argument: str | None, options: Namespace) -> str:
    """One word or message. Joined, several lines would pass for one of a larger code."""
    if argument is not None and argument != "-":
        return argument
    text = read_input(argument)
    if options.m is None and len(text.strip().splitlines()) > 1:
        raise InputError("the input has several lines; send one at a time, or give -m if it is one")
    return text


def note(text: str) -> None:
    print(text, file=sys.stderr)


def print_json(answer: object) -> None:
    print(to_json(answer, ensure_ascii=True).decode())


def print_fields(fields: Mapping[str, object]) -> None:
    width = max(map(len, fields))
    for name, value in fields.items():
        print(f"{name:<{width}}  {value}")


def spaced(numbers: Iterable[int]) -> str:
    return " ".join(map(str, numbers)) or "none"


def describe(code: CodeSummary) -> str:
    name = f"R({code.get('rho', 1)},{code['m']})"
    if "defining_set" in code and "rho" not in code:
        name = "extended BCH" if "designed_distance" in code else "affine-invariant"
    parts = [f"{name} [{code['length']}, {code['dimension']}]"]
    parts += [
        f"{key} = {code.get(key)}" for key in ("r1", "r2", "t", "s") if code.get(key) is not None
    ]
    parts += [f"guarantee {code['guarantee']}", f"{code['ordering']} order"]
    return ", ".join(parts) + (", searched set" if "infoset" in code else "")
