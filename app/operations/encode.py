"""Encoding a message, or many."""

from typing import Annotated, Literal, NotRequired

from typing_extensions import TypedDict

from ..coding.algebra.field import EVERY_M, MAX_M, MIN_M
from ..coding.decoders.received import Received
from ..coding.errors import InputError, Note
from ..formats.batch import read_messages
from ..formats.files import Entry
from ..formats.words import message_notes, read_message
from ..formats.writing import write_rows, write_word
from .shared.answers import Answer, Noted
from .shared.batch import BatchFormat, BatchOperation, BatchTail, Numbered
from .shared.choice import Selection
from .shared.model import doc
from .shared.operation import CodeOperation
from .shared.word_fields import Spelled, SpelledList, WordOptions


def _stated_dimension(request: WordOptions) -> int | None:
    """The bits in a message, unless their number is to settle the code."""
    if request.read_as == "soft":
        raise InputError(
            "read_as = soft is for received words, and a message is bits; leave it out"
        )
    return request.message_shape.length


def _code_for(request: WordOptions, bits: int) -> Selection:
    if request.word_shape.length is None and bits - 1 not in EVERY_M:
        raise InputError(
            f"message has {bits} bits, but R(1,m) takes m + 1; "
            f"give {MIN_M + 1} to {MAX_M + 1} bits, leading zeros included"
        )
    return request.select(1 << (bits - 1))


class EncodeRequest(WordOptions):
    """A message to encode."""

    message: Spelled
    """The message as a string of bits, m + 1 of them for R(1,m)."""


class EncodeAnswer(Noted, Answer):
    """An encoded message."""

    codeword: Annotated[str, doc("The codeword, as hex by default. Position 0 is the top bit.")]


class EncodeMessage(CodeOperation[EncodeRequest, EncodeAnswer]):
    request_type = EncodeRequest
    bare_field = "message"

    def read(self) -> Selection:
        request, dimension = self.request, _stated_dimension(self.request)
        self._message = read_message(request.message, dimension, request.read_as)
        self.notes = tuple(map(Note, message_notes(request.message, dimension)))
        if dimension not in (None, len(self._message)):
            raise InputError(
                f"message has {len(self._message)} bits, but this code has dimension {dimension}; "
                f"give exactly {dimension}, leading zeros included, or use /encode/batch for many"
            )
        return _code_for(request, len(self._message))

    def answer(self) -> EncodeAnswer:
        codeword = write_word(self.decoder.code.encode(self._message), self.request.write_as)
        answer: EncodeAnswer = self.head() | {"codeword": codeword}
        return answer


class EncodeBatchRequest(BatchFormat):
    """Messages to encode, all for one code."""

    messages: SpelledList = None
    """The messages, each as a string or an array of bits."""


class Encoded(TypedDict):
    status: Annotated[Literal["encoded", "invalid"], doc("invalid is for an unreadable message.")]
    codeword: Annotated[str | None, doc("The codeword, as hex by default; null if invalid.")]
    reason: NotRequired[Annotated[str, doc("Why the message cannot be read.")]]


class EncodeResult(Encoded, Numbered):
    """What became of one message of a batch."""


class EncodeBatchAnswer(Answer, BatchTail):
    """An encoded batch."""

    results: Annotated[list[EncodeResult], doc("One for each message, in order.")]


class EncodeBatch(BatchOperation[BatchFormat, EncodeBatchAnswer]):
    request_type, options_type = EncodeBatchRequest, BatchFormat
    noun = "message"
    statuses = ("encoded",)
    csv_columns = ("message", *Encoded.__annotations__, "encoding")

    @staticmethod
    def row_length(request: BatchFormat) -> int | None:
        return _stated_dimension(request)

    def read(self) -> Selection:
        request = self.request
        self.batch = read_messages(self.entries, _stated_dimension(request), request.read_as)
        self.selection = _code_for(request, self.batch.length)
        self.check_bits(len(self.entries), "the number of messages", "encode")
        return self.selection

    def convert(self, rows: Received, entries: list[Entry]) -> list[Encoded]:
        codewords = write_rows(self.decoder.code.encode(rows.bits), self.request.write_as)
        return [{"status": "encoded", "codeword": codeword} for codeword in codewords]

    def invalid(self, reason: str) -> Encoded:
        return {"status": "invalid", "codeword": None, "reason": reason}
