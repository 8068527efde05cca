"""The mathematics, as a library that needs only NumPy. The names listed here are its interface."""

from .channels.channel import Channel
from .codes.affine_invariant import AffineInvariantCode
from .codes.reed_muller import ReedMullerCode
from .decoders.decoder import DecodeResult
from .decoders.hadamard import HadamardDecoder
from .decoders.permutation import PermutationDecoder
from .errors import InputError
from .proofs.verification import verify

__all__ = [
    "AffineInvariantCode",
    "Channel",
    "DecodeResult",
    "HadamardDecoder",
    "InputError",
    "PermutationDecoder",
    "ReedMullerCode",
    "verify",
]
