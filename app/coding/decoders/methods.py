"""The decoding methods by name. The API, the command and the cache know only this table."""

from collections.abc import Callable
from typing import NamedTuple

from ..pdsets.kinds import PDSetKind
from .decoder import Decoder
from .hadamard import HadamardDecoder
from .permutation import PermutationDecoder
from .reed import ReedDecoder


class Method(NamedTuple):
    """`build` takes a code. If the method has `pdsets`, it also takes one, by default the first."""

    build: Callable[..., Decoder]
    summary: str
    pdsets: tuple[PDSetKind, ...] = ()


METHODS = {
    "algorithm2": Method(PermutationDecoder, "the paper's Algorithm II", ("shifts",)),
    "algorithm1": Method(
        PermutationDecoder,
        "the classical Algorithm I",
        ("translations", "hamming", "minimal", "complete"),
    ),
    "hadamard": Method(HadamardDecoder, "the nearest codeword"),
    "reed": Method(ReedDecoder, "majority logic"),
}
