"""Building the decoders that are not ready. Requests for one recipe share one build."""

from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass

from ..cache.decoders import DecoderCache
from ..cache.recipe import Recipe
from ..coding.decoders.decoder import Decoder
from .problems import Busy
from .queue import Ticket, WorkQueue


@dataclass
class _Build:
    job: Future[Decoder]
    clients: int = 0


class Builds:
    """Slow builds have a thread and quick ones another, so neither holds up any other work.

    A slow build takes a place in the queue, and they may take half of the places. A quick one
    takes none, since a single word is never refused for a full queue.
    """

    def __init__(self, cache: DecoderCache, queue: WorkQueue) -> None:
        self._cache, self._queue = cache, queue
        self._most_slow = (queue.free_places + 1) // 2
        self._slow = ThreadPoolExecutor(1, thread_name_prefix="slow-build")
        self._quick = ThreadPoolExecutor(1, thread_name_prefix="quick-build")
        self._pending: dict[Recipe, _Build] = {}

    async def decoder(self, recipe: Recipe, ticket: Ticket) -> Decoder:
        if recipe not in self._pending:
            self._pending[recipe] = _Build(self._start(recipe))
        build = self._pending[recipe]
        build.clients += 1
        try:
            return await ticket.wait_for(build.job)
        finally:
            build.clients -= 1
            if not build.clients:
                self._pending.pop(recipe).job.cancel()
                if recipe.is_slow_to_build:
                    self._queue.return_place()

    def stop(self) -> None:
        for thread in (self._slow, self._quick):
            thread.shutdown(wait=False, cancel_futures=True)

    def _start(self, recipe: Recipe) -> Future[Decoder]:
        if not recipe.is_slow_to_build:
            return self._quick.submit(self._cache.get, recipe)
        if sum(each.is_slow_to_build for each in self._pending) >= self._most_slow:
            raise Busy("too many new codes are waiting for their decoders")
        self._queue.take_place()
        return self._slow.submit(self._cache.get, recipe)
