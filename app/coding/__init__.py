"""The mathematics, as a library that needs only NumPy. The names listed here are its interface."""

from app.coding.affine_invariant import AffineInvariantCode
from app.coding.channel import Channel
from app.coding.decoder import DecodeResult
from app.coding.errors import InputError
from app.coding.hadamard import HadamardDecoder
from app.coding.permutation import PermutationDecoder
from app.coding.reed_muller import ReedMullerCode
from app.coding.verification import verify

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
