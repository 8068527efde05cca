"""permdec: permutation decoding of Reed-Muller and other affine-invariant codes.

>>> from permdec import PermutationDecoder, ReedMullerCode
>>> PermutationDecoder(ReedMullerCode(4)).guarantee
3
"""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "1.1.0"

if TYPE_CHECKING:
    from .coding import *  # noqa: F403
else:
    # The library's names are fetched on first use, as the command must set up NumPy's threads
    # before NumPy loads.
    def __getattr__(name: str) -> object:
        library = import_module(".coding", __name__)
        if name in ("__all__", *library.__all__):
            return getattr(library, name)
        raise AttributeError(f"module 'permdec' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return [*__getattr__("__all__"), "__version__"]
