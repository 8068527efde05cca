"""Ready decoders, kept in the process up to a bound, with their tables shared through Redis."""

import threading
from collections.abc import Callable
from typing import Any

import numpy as np
from cachetools import LRUCache
from numpy.typing import NDArray

from ..coding.codes.infosets import ceil_div
from ..coding.decoders.decoder import Decoder
from ..coding.decoders.hadamard import HadamardDecoder
from ..coding.decoders.permutation import PermutationDecoder
from ..coding.pdsets.pdset import make_pdset
from .entries import seal, unseal
from .recipe import Recipe
from .store import RedisStore


class DecoderCache:
    """`count` is told of each look-up: its layer (memory or redis), and hit, miss or damaged."""

    def __init__(
        self,
        max_bytes: int,
        store: RedisStore | None = None,
        count: Callable[[str, str], None] = lambda layer, result: None,
    ) -> None:
        self.store = store
        self._count = count
        self._ready: LRUCache[Recipe, Decoder] = LRUCache(max_bytes, lambda each: each._nbytes)
        self._ready_lock = threading.Lock()
        # One build at a time: a class that asks for the same code at once waits for one build.
        self._build_lock = threading.Lock()

    def __len__(self) -> int:
        return len(self._ready)

    def peek(self, recipe: Recipe) -> Decoder | None:
        """The decoder if it is ready. This never waits for Redis or for a build."""
        with self._ready_lock:
            decoder = self._ready.get(recipe)
        if decoder is not None:
            self._count("memory", "hit")
        return decoder

    def get(self, recipe: Recipe) -> Decoder:
        with self._build_lock:
            if decoder := self.peek(recipe):
                return decoder
            self._count("memory", "miss")
            decoder = self._build(recipe)
            if decoder._nbytes <= self._ready.maxsize:
                with self._ready_lock:
                    self._ready[recipe] = decoder
            return decoder

    def publish(self) -> None:
        """Write the tables of every ready decoder to Redis, which may have lost them."""
        with self._ready_lock:
            ready = list(self._ready.items())
        for recipe, decoder in ready:
            self._put(recipe.key("parity_check"), decoder.code.parity)
            if isinstance(decoder, PermutationDecoder):
                self._put(recipe.key("pdset"), decoder.pdset.table)

    def _build(self, recipe: Recipe) -> Decoder:
        code = recipe.code()
        shape = (code.dimension, ceil_div(code.length - code.dimension, 8))
        code.parity = self._load(recipe.key("parity_check"), "u1", shape, lambda: code.parity)
        if recipe.pdset is None:
            return HadamardDecoder(code)
        pdset = make_pdset(code, recipe.pdset)
        pdset.table = self._load(recipe.key("pdset"), "<u2", (len(pdset),), lambda: pdset.table)
        return PermutationDecoder(code, pdset=pdset)

    def _load(
        self, key: str, dtype: str, shape: tuple[int, ...], build: Callable[[], NDArray[Any]]
    ) -> NDArray[Any]:
        if self.store is None:
            return build()
        entry = self.store.get(key)
        size = int(np.prod(shape)) * np.dtype(dtype).itemsize
        if entry is not None and (payload := unseal(key, entry, size)) is not None:
            self._count("redis", "hit")
            return np.frombuffer(payload, dtype).reshape(shape)
        self._count("redis", "miss" if entry is None else "damaged")
        table = build()
        self._put(key, table)
        return table

    def _put(self, key: str, table: NDArray[Any]) -> None:
        if self.store is not None:
            self.store.put(key, seal(key, table.astype(table.dtype.newbyteorder("<")).tobytes()))
