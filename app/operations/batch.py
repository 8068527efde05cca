"""Decoding many words. The answer is written a chunk at a time, so it is never held whole."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Annotated, Any, Literal, cast

from pydantic import WithJsonSchema
from pydantic_core import to_json
from typing_extensions import TypedDict

from ..coding.algebra.bits import chunks
from ..coding.algebra.field import checked_m
from ..coding.decoders.decoder import Decoder
from ..coding.errors import InputError, quoted
from ..formats.batch import read_batch
from ..formats.files import Entry, WordList, read_words
from ..formats.json_text import is_json_batch, read_json, start_of, too_many_words
from ..formats.tables import to_csv
from ..formats.words import unpack_words
from .choice import Answer
from .model import doc
from .outcomes import DecodeOptions, Outcome, Status, decode_many, not_decoded
from .words import BITS_SCHEMA

_SKIPPED_AT_ONCE = 4096


class BatchOptions(DecodeOptions):
    format: Literal["json", "csv"] = "json"
    """The form of the answer."""


class BatchRequest(BatchOptions):
    """Received words to decode, all of one code."""

    words: Annotated[Any, WithJsonSchema({"type": "array", "items": BITS_SCHEMA})] = None
    """The words, each as hex, as bits, or as an array of 0 and 1."""

    def word_list(self, max_words: int) -> WordList:
        if not isinstance(self.words, list):
            shown = "missing" if self.words is None else quoted(self.words)
            raise InputError(f'words is {shown}; give an array, as in {{"words": ["3368"]}}')
        if len(self.words) > max_words:
            raise too_many_words(max_words)
        return WordList([Entry(line, word) for line, word in enumerate(self.words, 1)])


class BatchResult(Outcome):
    """What became of one word of a batch."""

    line: Annotated[int, doc("Its line in the file, or its place in words, counting from 1.")]


class SkippedLine(TypedDict):
    """A line of the file that holds no word."""

    line: Annotated[int, doc("Its number, counting from 1.")]
    reason: Annotated[str, doc("blank, comment, title, header, or the line that it continues.")]


class BatchAnswer(Answer):
    """A decoded batch."""

    results: Annotated[list[BatchResult], doc("One for each word, in order.")]
    skipped: Annotated[list[SkippedLine], doc("Every other line of the file.")]
    summary: Annotated[dict[Status, int], doc("How many results have each status.")]


CSV_COLUMNS = ("line", "word", *Outcome.__annotations__)


def read_job(
    text: str, options: Mapping[str, object], max_depth: int, max_words: int
) -> "BatchJob":
    """A batch from JSON or from a file of words, with options from a query or from flags."""
    start = start_of(text)
    if not start:
        raise InputError('the input is empty; give {"words": [...]}, or a file of words')
    if not is_json_batch(start):
        return BatchJob(BatchOptions.read(options), read_words(text, max_words))
    parsed = read_json(text, max_depth, max_words)
    request = BatchRequest.read(parsed if isinstance(parsed, dict) else {"words": parsed}, options)
    return BatchJob(request, request.word_list(max_words))


class BatchJob:
    """A batch that has been read, and whose code is known. `counts` grows as it is decoded."""

    def __init__(self, request: BatchOptions, found: WordList) -> None:
        batch = read_batch(found.entries, None if request.m is None else checked_m(request.m))
        self.request = request
        self.recipe = request.recipe(batch.m)
        self.skipped = found.skipped
        self.counts: Counter[Status] = Counter({"decoded": 0, "failed": 0, "invalid": 0})
        self.entries, self._words = found.entries, batch.words

    def __len__(self) -> int:
        return len(self.entries)

    def results(self, decoder: Decoder) -> Iterator[list[BatchResult]]:
        """The results in order, a chunk at a time."""
        for part in chunks(len(self), max(512, decoder._work_per_word)):
            packed = b"".join([word for word in self._words[part] if isinstance(word, bytes)])
            words = unpack_words(packed, self.recipe.m)
            outcomes = iter(decode_many(decoder, words, self.request.encoding))
            results = []
            for entry, word in zip(self.entries[part], self._words[part], strict=True):
                if isinstance(word, bytes):
                    outcome = next(outcomes)
                else:
                    outcome = not_decoded("invalid", f"line {entry.line}: {word}")
                result = cast(BatchResult, outcome)
                result["line"] = entry.line
                results.append(result)
            self.counts.update([result["status"] for result in results])
            yield results

    def write(self, decoder: Decoder) -> Iterator[bytes]:
        """The answer, in the requested format."""
        return self._csv(decoder) if self.request.format == "csv" else self._json(decoder)

    def _json(self, decoder: Decoder) -> Iterator[bytes]:
        yield b'{"code":%b,"results":[' % to_json(self.request.summary(decoder))
        yield from _array_items(self.results(decoder))
        yield b'],"skipped":['
        yield from _array_items(
            [{"line": line, "reason": why} for line, why in self.skipped[i : i + _SKIPPED_AT_ONCE]]
            for i in range(0, len(self.skipped), _SKIPPED_AT_ONCE)
        )
        yield b'],"summary":%b}\n' % to_json(self.counts)

    def _csv(self, decoder: Decoder) -> Iterator[bytes]:
        yield to_csv(CSV_COLUMNS, []).encode()
        entries = iter(self.entries)
        for results in self.results(decoder):
            rows = ({**result, "word": str(next(entries).value)} for result in results)
            yield to_csv(CSV_COLUMNS, rows, header=False).encode(errors="backslashreplace")


def _array_items(parts: Iterator[list[Any]]) -> Iterator[bytes]:
    for index, part in enumerate(parts):
        yield b"," * bool(index) + to_json(part)[1:-1]
