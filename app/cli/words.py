"""permdec encode, decode and corrupt."""

import os
import re
import sys
from argparse import Namespace

from ..coding.errors import InputError, quoted
from ..formats.tables import to_aligned
from ..formats.words import looks_like_word
from ..operations import decode as decoding
from ..operations import encode as encoding
from ..operations import experiments
from ..operations.batch import BatchJob, BatchOptions, BatchResult, read_job
from ..operations.outcomes import Outcome
from ..settings import read_settings
from .terminal import (
    Exit,
    argument_or_input,
    build,
    describe,
    flags_for,
    note,
    print_fields,
    print_json,
    read_input,
    request_from,
    spaced,
)


def encode(options: Namespace) -> Exit:
    """Encode a message."""
    message = argument_or_input(options.message, options)
    request = request_from(options, encoding.EncodeRequest, message=message)
    recipe, bits = request.load()
    answer = encoding.encode(request, build(recipe), bits)
    if options.json:
        print_json(answer)
    else:
        print(answer["codeword"])
    return Exit.OK


def corrupt(options: Namespace) -> Exit:
    """Add errors to a word."""
    word = argument_or_input(options.word, options)
    request = request_from(options, experiments.ChannelRequest, word=word)
    recipe, bits = request.load()
    answer = experiments.corrupt(request, build(recipe), bits)
    if options.json:
        print_json(answer)
    else:
        print(answer["word"])
        seed = "" if answer["seed"] is None else f" (seed {answer['seed']})"
        note(f"flipped: {spaced(answer['error_positions'])}{seed}")
    return Exit.OK


def decode(options: Namespace) -> Exit:
    """Decode a word, a file of words or standard input."""
    if options.json and options.csv:
        raise InputError("--json and --csv are two formats; give only one")
    source = options.source
    is_word = source not in (None, "-") and not _is_file(source)
    if is_word and not options.csv:
        return _decode_word(options, source)
    flags = flags_for(options, BatchOptions) | ({"format": "csv"} if options.csv else {})
    text = source if is_word else read_input(source)
    job = read_job(text, flags, read_settings().max_json_depth, max_words=1 << 40)
    if not (options.trace or options.trace_offset or options.trace_limit):
        return _decode_batch(options, job)
    if len(job) != 1 or options.csv:
        raise InputError("--trace follows one word, as text or JSON; give just that word")
    vars(options).update(job.request.model_dump(exclude_unset=True))  # a JSON file's own options
    return _decode_word(options, job.entries[0].value)


def _is_file(source: str) -> bool:
    exists = os.path.exists(source)  # noqa: PTH110 (Path.exists raises on a long word)
    if exists and looks_like_word(source):
        raise InputError(
            f"{quoted(source)} is both a word and a file; write ./{source} for the file, "
            f"or 0x{source} for the word"
        )
    return exists or "/" in source or bool(re.search(r"\.[A-Za-z]{2,4}$", source))


def _decode_word(options: Namespace, word: object) -> Exit:
    request = request_from(options, decoding.DecodeRequest, word=word)
    recipe, bits = request.load()
    answer = decoding.decode(request, build(recipe), bits, read_settings())
    if options.json:
        print_json(answer)
    else:
        _print_answer(answer)
    return Exit.OK if answer["status"] == "decoded" else Exit.NEGATIVE


def _print_answer(answer: decoding.DecodeAnswer) -> None:
    if steps := answer.get("trace"):
        page = answer["trace_page"]
        more = f"{page['total']} trials in all; go on with --trace-offset {page['next_offset']}"
        rows = [{**step, "sigma": "id"} if step["sigma"] is None else step for step in steps]
        print(to_aligned(list(steps[0]), rows, [more] if page["next_offset"] else []))
    elif "trace" in answer:
        note(f"the trace is empty: there are only {answer['trials']} trials")
    fields: dict[str, object] = {"code": describe(answer["code"]), "status": answer["status"]}
    if "reason" in answer:
        fields["reason"] = answer["reason"]
    else:
        fields |= {"codeword": answer["codeword"], "message": answer["message"]}
        fields["errors at"] = _errors_at(answer)
        if answer["shift"] is not None:
            sigma = "the identity" if answer["sigma"] is None else f"sigma {answer['sigma']}"
            fields["found by"] = f"{sigma}, shift {answer['shift']}, on trial {answer['trials']}"
    print_fields(fields)


def _decode_batch(options: Namespace, job: BatchJob) -> Exit:
    decoder = build(job.recipe)
    if options.json or options.csv:
        sys.stdout.buffer.writelines(job.write(decoder))
    else:
        print(describe(job.request.summary(decoder)))
        for results in job.results(decoder):
            print("\n".join(map(_line, results)))
    if not options.json:
        sys.stdout.flush()
        for number, reason in job.skipped:
            note(f"line {number} skipped: {reason}")
        note(", ".join(f"{count} {status}" for status, count in job.counts.items()))
    if job.counts["invalid"]:
        return Exit.BAD_INPUT
    return Exit.NEGATIVE if job.counts["failed"] else Exit.OK


def _line(result: BatchResult) -> str:
    start = f"line {result['line']}: "
    if "reason" in result:
        return f"{start}{result['status']}: {result['reason'].removeprefix(start)}"
    return (
        f"{start}codeword {result['codeword']}, message {result['message']}, "
        f"errors at {_errors_at(result)}"
    )


def _errors_at(outcome: Outcome) -> str:
    beyond = "" if outcome["within_guarantee"] else " (beyond the guarantee)"
    return spaced(outcome["error_positions"] or ()) + beyond
