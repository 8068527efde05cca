"""The bounded queue for heavy work, which runs on threads and not on the event loop."""

import asyncio
from collections.abc import AsyncIterator, Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from starlette.exceptions import HTTPException

from ..settings import Settings

T = TypeVar("T")

THREADS = 2
RETRY_AFTER_SECONDS = 2
# These bound a worker's memory: the bodies that may wait, and the requests of each kind that may
# be under way. With a lane to each kind, a small batch never waits behind a large one.
_WAITING_BODIES = 4
_LANES = {"large body": 1, "small batch": 2, "verification": 1}


class WorkQueue:
    """Only the event loop touches the counts, so they need no lock."""

    def __init__(self, settings: Settings) -> None:
        self.free_places = settings.queue_size
        self.free_bytes = _WAITING_BODIES * settings.max_body_bytes
        self.lanes = {name: asyncio.Semaphore(width) for name, width in _LANES.items()}
        self.threads = ThreadPoolExecutor(THREADS, thread_name_prefix="heavy")


class Ticket:
    """What one request holds of the queue. A light request takes nothing."""

    def __init__(self, queue: WorkQueue) -> None:
        self._queue = queue
        self._bytes = 0
        self.has_place = False
        self._lane: asyncio.Semaphore | None = None

    def take_place(self, body_bytes: int = 0) -> None:
        """Join the queue, with room for a body of this size, or refuse with 503."""
        queue, more = self._queue, max(0, body_bytes - self._bytes)
        if more > queue.free_bytes or not (self.has_place or queue.free_places):
            raise HTTPException(
                503,
                f"the queue for heavy requests is full; try again in {RETRY_AFTER_SECONDS} seconds",
                {"Retry-After": str(RETRY_AFTER_SECONDS)},
            )
        queue.free_places -= not self.has_place
        queue.free_bytes -= more
        self.has_place = True
        self._bytes += more

    async def take_lane(self, name: str) -> None:
        """Wait for a lane, unless this request already has one."""
        self.take_place()
        if self._lane is None:
            await self._queue.lanes[name].acquire()
            self._lane = self._queue.lanes[name]

    async def run(self, work: Callable[[], T]) -> T:
        self.take_place()
        return await asyncio.get_running_loop().run_in_executor(self._queue.threads, work)

    async def iterate(self, steps: Iterator[T]) -> AsyncIterator[T]:
        """Queue each step afresh, so that long work takes turns with everything else."""
        while (step := await self.run(lambda: next(steps, None))) is not None:
            yield step

    def release(self) -> None:
        if not self.has_place:
            return
        self._queue.free_places += 1
        self._queue.free_bytes += self._bytes
        if self._lane is not None:
            self._lane.release()
        self.has_place, self._bytes, self._lane = False, 0, None
