"""permdec: permutation decoding of Reed-Muller and other affine-invariant codes."""

__version__ = "1.0.0"
