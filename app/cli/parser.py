"""The subcommands and their flags. A flag's name and help come from the request's field."""

from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterable

from .. import __version__
from ..operations.choice import CodeChoice, MethodChoice
from ..operations.decode import DecodeRequest
from ..operations.encode import EncodeRequest
from ..operations.experiments import ChannelRequest, SimulateRequest
from ..operations.model import Request
from ..operations.verify import VerifyRequest
from . import research, serve, words
from .terminal import Exit

_EXIT_CODES = (
    "Exit codes: 0 done; 1 a word failed, or a set or a claim did not hold; 2 bad input; "
    "3 a claim is undecided."
)


def build_parser() -> ArgumentParser:
    parser = ArgumentParser(
        prog="permdec", description="Permutation decoding of Reed-Muller codes.", epilog=_EXIT_CODES
    )
    parser.add_argument("--version", action="version", version=f"permdec {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def command(run: Callable[[Namespace], Exit], *, json: bool = True) -> ArgumentParser:
        # Abbreviated flags would turn every later flag into a breaking change.
        child = commands.add_parser(
            run.__name__, help=run.__doc__, description=run.__doc__, allow_abbrev=False
        )
        child.set_defaults(run=run)
        if json:
            child.add_argument("--json", action="store_true", help="Print the answer as JSON.")
        return child

    child = command(serve.serve, json=False)
    child.add_argument("--host", default="127.0.0.1", help="0.0.0.0 lets other machines in.")
    child.add_argument("--port", type=int, default=8000, help="The default is 8000.")
    child.add_argument("--workers", type=int, default=1, help="Processes. The default is 1.")

    child = command(words.encode)
    child.add_argument("message", nargs="?", help="Bits. The default is standard input.")
    _flags(child, EncodeRequest, [*MethodChoice.model_fields, "encoding"])

    child = command(words.decode)
    child.add_argument("source", nargs="?", help="A word or a file. The default is standard input.")
    child.add_argument("--csv", action="store_true", help="Print the results as CSV.")
    child.add_argument("--trace", action="store_true", help="List one word's trials.")
    names = [*MethodChoice.model_fields, "encoding", "trace_offset", "trace_limit"]
    _flags(child, DecodeRequest, names)

    child = command(words.corrupt)
    child.add_argument("word", nargs="?", help="Hex or bits. The default is standard input.")
    names = [*MethodChoice.model_fields, "errors", "probability", "positions", "seed"]
    _flags(child, ChannelRequest, names)

    child = command(research.infoset)
    _size(child)
    _flags(child, CodeChoice, list(CodeChoice.model_fields)[1:])

    child = command(research.table)
    tables = ("corrected-errors", "decompositions")
    child.add_argument("name", nargs="?", choices=tables, default=tables[0])
    formats = ("text", "json", "csv", "markdown", "latex")
    child.add_argument("--format", choices=formats, default="text")

    child = command(research.simulate)
    _size(child)
    child.add_argument("-o", "--output", metavar="FILE", help="The default is standard output.")
    _flags(child, SimulateRequest, [name for name in SimulateRequest.model_fields if name != "m"])

    child = command(research.verify)
    _size(child)
    _flags(child, VerifyRequest, ["exponents", "s", "ordering"])
    child.add_argument("--effort", type=int, help="The cap on work, in rough seconds.")

    child = command(research.search)
    _size(child)
    child.add_argument("--seconds", type=float, default=60, help="The default is 60.")
    child.add_argument("--seed", type=int, default=0, help="The default is 0.")
    return parser


def _size(parser: ArgumentParser) -> None:
    parser.add_argument("-m", "--m", type=int, required=True, help="Words have 2^m bits.")


def _flags(parser: ArgumentParser, kind: type[Request], names: Iterable[str]) -> None:
    for name, field in ((name, kind.model_fields[name]) for name in names):
        flags = ["-m"] * (name == "m") + ["--" + name.replace("_", "-")]
        parser.add_argument(*flags, help=field.description, required=field.is_required())
