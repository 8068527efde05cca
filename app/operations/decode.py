"""Decoding one word, with its trace."""

from itertools import islice
from typing import Annotated, NotRequired, cast

from typing_extensions import TypedDict

from ..coding.algebra.bits import Bits
from ..coding.decoders.algorithm import Step, algorithm_ii
from ..coding.decoders.decoder import Decoder
from ..coding.decoders.permutation import PermutationDecoder
from ..coding.errors import InputError
from ..formats.words import to_binary, to_hex
from ..settings import Settings
from .choice import Answer
from .model import Whole, doc
from .outcomes import DecodeOptions, Outcome, decode_one
from .paging import Page, page_of
from .words import WordRequest

MAX_M_WITH_WORDS = 8


class DecodeRequest(DecodeOptions, WordRequest):
    """A received word to decode."""

    trace: bool = False
    """Whether to list the trials."""
    trace_offset: Whole = 0
    """How many trials to leave out at the start of the trace."""
    trace_limit: Whole | None = None
    """The most trials to list. The default is 1024, or fewer for long words."""


class TraceStep(TypedDict):
    """One trial."""

    sigma: Annotated[int | None, doc("k for σ_k, and null for the identity.")]
    shift: Annotated[int, doc("The index of the element of the PD-set: j for T^j.")]
    information_bits: Annotated[str, doc("The permuted word's symbols on the information set.")]
    syndrome_weight: Annotated[int, doc("Ones in the permuted word's syndrome.")]
    accepted: Annotated[bool, doc("Whether that weight is at most t.")]
    word: NotRequired[Annotated[str, doc("The permuted word as hex, for m ≤ 8.")]]
    syndrome: NotRequired[Annotated[str, doc("Its syndrome, a bit for each row of H, for m ≤ 8.")]]


class DecodeAnswer(Answer, Outcome):
    """A decoded word, or the reason why it failed."""

    trace: NotRequired[Annotated[list[TraceStep], doc("A page of the trials, in order.")]]
    trace_page: NotRequired[Annotated[Page, doc("Which trials the trace holds.")]]


def decode(
    request: DecodeRequest, decoder: Decoder, word: Bits, settings: Settings
) -> DecodeAnswer:
    outcome = decode_one(decoder, word, request.encoding)
    answer = cast(DecodeAnswer, {"code": request.summary(decoder), **outcome})
    if not request.trace:
        if request.trace_offset or request.trace_limit is not None:
            raise InputError("trace_offset and trace_limit page a trace; add trace = true")
        return answer
    if not isinstance(decoder, PermutationDecoder):
        raise InputError("method = hadamard runs no trials to trace; leave trace out")
    # A long word is not shown, but permuting it is the cost that the page must bound.
    step_bytes = max(512, decoder.code.length // 4)
    page, indices = page_of(
        outcome["trials"], request.trace_offset, request.trace_limit, step_bytes, settings, "trace_"
    )
    steps = islice(algorithm_ii(decoder.pdset, word, indices.start), len(indices))
    answer["trace"] = [_show(step, decoder.code.m) for step in steps]
    answer["trace_page"] = page
    return answer


def _show(step: Step, m: int) -> TraceStep:
    shown: TraceStep = {
        "sigma": None if step.sigma < 0 else step.sigma,
        "shift": step.shift,
        "information_bits": to_binary(step.information_bits),
        "syndrome_weight": step.syndrome_weight,
        "accepted": step.accepted,
    }
    if m <= MAX_M_WITH_WORDS:
        shown["word"], shown["syndrome"] = to_hex(step.word), to_binary(step.syndrome)
    return shown
