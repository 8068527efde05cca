"""Keeping a worker's memory near what it really uses."""

import ctypes
import platform

# From glibc's malloc.h.
_TRIM_THRESHOLD, _MMAP_THRESHOLD, _ARENA_MAX = -1, -3, -8


def reuse_freed_memory() -> None:
    """glibc gives each thread its own heap, and each would keep what its largest request took."""
    if platform.libc_ver()[0] == "glibc":
        mallopt = ctypes.CDLL(None).mallopt
        mallopt(_ARENA_MAX, 1)
        # A large body goes back to the system at once. A chunk's working arrays stay for the next.
        mallopt(_MMAP_THRESHOLD, 5 << 20)
        mallopt(_TRIM_THRESHOLD, 24 << 20)
