"""permdec encode and corrupt. Each prints a word for each line, so that they work in a pipe."""

from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from ..coding.errors import InputError
from ..formats.json_text import is_json_object, start_of
from ..operations.corrupt import ChannelRequest, CorruptBatch, CorruptWord
from ..operations.encode import EncodeBatch, EncodeMessage, EncodeRequest
from ..operations.shared.batch import BatchOperation
from ..operations.shared.operation import Operation
from .batches import batch_from, print_batch
from .flags import add_word_flags, operation_from
from .terminal import Exit, is_literal, note, print_json, print_notes, read_input, spaced


def encode_flags(parser: ArgumentParser) -> None:
    add_word_flags(parser, EncodeRequest, "A message")


def encode(options: Namespace) -> Exit:
    return _convert(options, EncodeMessage, EncodeBatch, lambda result: result["codeword"])


def corrupt_flags(parser: ArgumentParser) -> None:
    add_word_flags(parser, ChannelRequest, "A word")


def corrupt(options: Namespace) -> Exit:
    return _convert(options, CorruptWord, CorruptBatch, _received)


def _received(result: Any) -> str:
    if "line" not in result:
        seed = "" if result["seed"] is None else f" (seed {result['seed']})"
        note(f"flipped: {spaced(result['error_positions'])}{seed}")
    return spaced(result["soft"]) if "soft" in result else str(result["word"])


def _convert(
    options: Namespace,
    one: type[Operation[Any, Any]],
    many: type[BatchOperation[Any, Any]],
    word_of: Callable[[Any], str],
) -> Exit:
    def line(result: Any) -> str:
        if "reason" not in result:
            return word_of(result)
        note(result["reason"])
        return "invalid"  # keeps the lines in step, and is refused in turn further down a pipe

    operation = _one_or_many(options, one, many)
    if isinstance(operation, BatchOperation):
        return print_batch(options, operation, line)
    answer = operation.run()
    if options.json:
        print_json(answer)
    else:
        print(line(answer))
    print_notes(answer)
    return Exit.OK


def _one_or_many(
    options: Namespace, one: type[Operation[Any, Any]], many: type[BatchOperation[Any, Any]]
) -> Operation[Any, Any]:
    literal = is_literal(options.source)
    text = options.source if literal else read_input(options.source)
    whole = {many.noun: text}
    if options.csv or (is_json_object(start_of(text)) and ":" in text):
        return batch_from(options, many, text)
    if literal:  # an argument is one word if it can be, as for decode
        with suppress(InputError):
            return operation_from(options, one, **whole)
    try:
        batch = batch_from(options, many, text)
    except InputError:
        if len(text.strip().splitlines()) > 1:
            raise
        return operation_from(options, one, **whole)
    if len(batch.entries) == 1:
        return operation_from(options, one, **{many.noun: batch.entries[0].value})
    if None not in batch.batch.faults:  # no line is whole, but together they may be one
        with suppress(InputError):
            return operation_from(options, one, **whole)
    return batch
