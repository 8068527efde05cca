"""The subcommands. Only the chosen one is imported, which keeps a short command quick."""

import re
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from importlib import import_module

from .. import __version__

# Each module has a function with the subcommand's name, and another, NAME_flags, for its flags.
COMMANDS = {
    "serve": ("serve", "Run the REST service and the lab page."),
    "encode": ("pipe", "Encode a message, or one on each line."),
    "corrupt": ("pipe", "Add errors to a word, or to one on each line."),
    "decode": ("decode", "Decode a word, a file of words or standard input."),
    "code": ("structure", "Show a code's parameters, its distance and its group's order."),
    "infoset": ("structure", "Show an information set."),
    "matrix": ("structure", "Print the generator or parity-check matrix."),
    "pdset": ("structure", "List the permutations that a decoder tries."),
    "table": ("structure", "Compute one of the paper's tables."),
    "simulate": ("experiments", "Measure a decoder on seeded random words, and write CSV."),
    "transmit": ("experiments", "Send text or a file through a channel, with a code and without."),
    "exercises": ("exercises", "Write a different sheet for each student in a class, and a key."),
    "verify": ("research", "Prove how many errors your own PD-set or information set clears."),
    "search": ("research", "Look for an information set with a larger proved s than the paper's."),
}
_EXIT_CODES = (
    "Exit codes: 0 done; 1 a word failed, or a set or a claim did not hold; 2 bad input; "
    "3 a claim is undecided."
)
_NEGATIVE = re.compile(r"-[0-9.]")


def parse(arguments: Sequence[str]) -> Namespace:
    parser = ArgumentParser(
        prog="permdec",
        description="Permutation decoding of Reed-Muller and short binary codes.",
        epilog=_EXIT_CODES,
    )
    parser.add_argument("--version", action="version", version=f"permdec {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for name, (module_name, summary) in COMMANDS.items():
        # Abbreviated flags would turn every later flag into a breaking change.
        child = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        if name in arguments[:2]:
            module = import_module(f".{module_name}", __package__)
            getattr(module, f"{name}_flags")(child)
            child.set_defaults(run=getattr(module, name))
    # No flag starts with a digit, but argparse takes the list -2,0,2 for one unless it is padded.
    padded = {f" {each}": each for each in arguments if _NEGATIVE.match(each)}
    options = parser.parse_args(
        [f" {each}" if f" {each}" in padded else each for each in arguments]
    )
    for name, value in vars(options).items():
        if isinstance(value, str):
            setattr(options, name, padded.get(value, value))
    return options
