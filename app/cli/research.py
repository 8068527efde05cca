"""permdec infoset, table, simulate, verify and search."""

import sys
import time
from argparse import Namespace
from contextlib import nullcontext, suppress
from pathlib import Path
from typing import TextIO

from pydantic_core import to_json
from tqdm import tqdm

from ..coding.algebra.field import checked_m
from ..coding.codes.infosets import correction_radius, paper_set
from ..coding.codes.searched import searched_set
from ..coding.errors import InputError
from ..coding.proofs import search as searching
from ..formats.tables import to_csv
from ..operations import tables
from ..operations.choice import CodeQuery
from ..operations.experiments import Experiment, Point, SimulateRequest
from ..operations.structure import describe_infoset
from ..operations.verify import VerifyAnswer, VerifyRequest, verify_set
from ..settings import read_settings
from .terminal import (
    Exit,
    build,
    describe,
    note,
    print_fields,
    print_json,
    request_from,
    spaced,
)


def infoset(options: Namespace) -> Exit:
    """Show an information set."""
    query = request_from(options, CodeQuery)
    answer = describe_infoset(query, build(query.recipe()))
    if options.json:
        print_json(answer)
    else:
        positions, exponents = spaced(answer["positions"]), spaced(answer["exponents"])
        print_fields(
            {"code": describe(answer["code"]), "positions": positions, "exponents": exponents}
        )
    return Exit.OK


def table(options: Namespace) -> Exit:
    """Compute one of the paper's tables."""
    first = options.name == "decompositions"
    computed = tables.decomposition_table() if first else tables.corrected_errors_table()
    if options.json or options.format == "json":
        print_json(computed)
    else:
        sys.stdout.buffer.write(tables.render(computed, options.format).encode())
    return Exit.OK


def simulate(options: Namespace) -> Exit:
    """Measure a decoder on seeded random words, and write CSV."""
    request = request_from(options, SimulateRequest)
    experiment = Experiment(request, build(request.recipe()))
    # Opened first, so that a bad path is found before the work and not after it.
    with _open(options.output) if options.output else nullcontext(sys.stdout) as output:
        with tqdm(total=experiment.total_words, unit=" words", disable=None) as progress:
            for words in experiment.steps():
                progress.update(words)
        answer = experiment.answer()
        if options.output and Path(options.output).is_file():
            output.truncate(0)
        if options.json:
            print(to_json(answer).decode(), file=output)
        else:
            rows = [{**point, "seed": answer["seed"]} for point in answer["points"]]
            output.write(to_csv([*Point.__annotations__, "seed"], rows).replace("\r\n", "\n"))
            note(describe(answer["code"]))
    return Exit.OK


def _open(name: str) -> TextIO:
    """Open to append, so that an interrupted run leaves an older file as it was."""
    try:
        return Path(name).open("a", encoding="utf-8")
    except OSError as error:
        raise InputError(f"cannot write {name!r}: {error.strerror}") from None


def verify(options: Namespace) -> Exit:
    """Check your own information set, and find how many errors the shifts clear."""
    effort = read_settings().verify_effort if options.effort is None else options.effort
    answer = verify_set(request_from(options, VerifyRequest), effort)
    if options.json:
        print_json(answer)
    else:
        print_fields(_verdict(answer, options.s))
    if not answer["is_information_set"] or answer["claim"] == "refuted":
        return Exit.NEGATIVE
    return Exit.UNDECIDED if answer["claim"] == "undecided" else Exit.OK


def _verdict(answer: VerifyAnswer, claimed: str | None) -> dict[str, object]:
    if answer["dependency"]:
        terms = " + ".join(f"alpha^{i}" for i in answer["dependency"])
        return {"information set": "no", "dependency": f"{terms} = 0"}
    bounds = f"from {answer['s']} to {answer['upper_bound']}; a larger --effort may close the gap"
    fields: dict[str, object] = {
        "information set": "yes",
        "s": f"exactly {answer['s']}" if answer["exact"] else bounds,
        "guarantee": answer["code"]["guarantee"],
    }
    if answer["claim"]:
        fields[f"claim s = {claimed}"] = answer["claim"]
    return fields | {"no shift clears": spaced(answer["counterexample"] or ())}


def search(options: Namespace) -> Exit:
    """Look for an information set with a larger proved s than the paper's."""
    m, seconds = checked_m(options.m), options.seconds
    if not 0 < seconds < float("inf"):
        raise InputError(f"seconds = {seconds} is not allowed; give a positive number")
    best, candidates, started = paper_set(m), 0, time.monotonic()
    layout = "{desc} {percentage:3.0f}%|{bar}| {elapsed}"
    # Ctrl-C ends the search early, and still reports the best so far.
    with tqdm(total=seconds, bar_format=layout, disable=None) as bar, suppress(KeyboardInterrupt):
        for found in searching.search(m, options.seed):
            best, candidates = found or best, candidates + 1
            elapsed = min(seconds, time.monotonic() - started)
            bar.set_description_str(f"s = {best.s}", refresh=False)
            bar.update(elapsed - bar.n)
            if elapsed >= seconds:
                break
    answer: dict[str, object] = {
        "m": m,
        "r1": best.r1,
        "r2": best.r2,
        "exponents": best.exponents if options.json else ",".join(map(str, best.exponents)),
        "s": best.s,
        "guarantee": min(best.s, correction_radius(m)),
        "paper_s": paper_set(m).s,
        "shipped_s": searched_set(m).s,
        "candidates": candidates,
        "seed": options.seed,
    }
    (print_json if options.json else print_fields)(answer)
    return Exit.OK
