"""The mathematics, as a library that needs only NumPy. The names listed here are its interface."""

from .algebra.text import to_hex
from .channels.channel import Channel
from .channels.gaussian import GaussianChannel
from .channels.simulation import simulate
from .codes.affine_invariant import AffineInvariantCode
from .codes.reed_muller import ReedMullerCode
from .decoders.hadamard import HadamardDecoder
from .decoders.permutation import PermutationDecoder
from .decoders.reed import ReedDecoder
from .decoders.result import DecodeResult
from .errors import InputError
from .proofs.verification import verify
from .tables import corrected_errors_table, decomposition_table

__all__ = [
    "AffineInvariantCode",
    "Channel",
    "DecodeResult",
    "GaussianChannel",
    "HadamardDecoder",
    "InputError",
    "PermutationDecoder",
    "ReedDecoder",
    "ReedMullerCode",
    "corrected_errors_table",
    "decomposition_table",
    "simulate",
    "to_hex",
    "verify",
]
