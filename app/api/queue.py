"""The bounded queue for heavy work, which runs on threads and not on the event loop.

A request has a place only while it waits for work or is worked on. While its body arrives and its
answer leaves it holds only those bytes, so a slow client is in nobody's way.
"""

import asyncio
from collections import Counter
from collections.abc import AsyncIterator, Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import asynccontextmanager
from typing import TypeVar

from fastapi import Request
from starlette.requests import ClientDisconnect

from ..settings import Settings
from .problems import Busy
from .room import Room, Share

T = TypeVar("T")

_THREADS = 2
# How many requests of each kind may be under way, which bounds a worker's memory. With a lane to
# each kind, a small batch never waits behind a large one.
_LANES = {"large body": 1, "small batch": 2, "verification": 1}


class WorkQueue:
    """Only the event loop touches the counts, so they need no lock."""

    def __init__(self, settings: Settings) -> None:
        self.free_places = settings.queue_size
        self.patience = settings.client_timeout_seconds
        self.uploads = Room(5 * settings.max_body_bytes)
        self.answers = Room(6 * max(settings.max_body_bytes, settings.max_page_bytes))
        self.lanes = {name: asyncio.Semaphore(width) for name, width in _LANES.items()}
        self.waiting_for: Counter[str | None] = Counter()  # each lane
        self.threads = ThreadPoolExecutor(_THREADS, thread_name_prefix="heavy")

    def take_place(self) -> None:
        if not self.free_places:
            raise Busy("the queue for heavy requests is full")
        self.free_places -= 1

    def return_place(self) -> None:
        self.free_places += 1


class Ticket:
    """What one request holds of the queue. A light request takes nothing."""

    def __init__(self, queue: WorkQueue, request: Request) -> None:
        self.queue, self._request = queue, request
        self.upload, self.answer = Share(queue.uploads), Share(queue.answers)
        self.has_place = self._has_begun = False
        self._lane: str | None = None

    @property
    def is_in_the_way(self) -> bool:
        """Whether another request waits for this one's lane."""
        return self.queue.waiting_for[self._lane] > 0

    async def join(self, lane: str | None) -> None:
        """Take a place, and wait for the lane unless this request already has one."""
        queue = self.queue
        if not self.has_place:
            queue.take_place()
            self.has_place = True
        if lane is not None and self._lane is None:
            queue.waiting_for[lane] += 1
            try:
                async with self._waiting():
                    await queue.lanes[lane].acquire()
                    self._lane = lane
            finally:
                queue.waiting_for[lane] -= 1

    async def run(self, work: Callable[[], T]) -> T:
        """Work that has begun is not given up for its later turns, which come round quickly."""
        assert self.has_place
        job = self.queue.threads.submit(work)
        try:
            return await (asyncio.wrap_future(job) if self._has_begun else self.wait_for(job))
        finally:
            job.cancel()
            self._has_begun = True

    async def iterate(self, steps: Iterator[T]) -> AsyncIterator[T]:
        """Queue each step afresh, so that long work takes turns with everything else."""
        while (step := await self.run(lambda: next(steps, None))) is not None:
            yield step
            if await self._request.is_disconnected():
                raise ClientDisconnect

    async def wait_for(self, job: Future[T]) -> T:
        """The job's result. A thread cannot be stopped, so a job that has begun is seen through."""
        outcome = asyncio.wrap_future(job)
        try:
            async with self._waiting():
                return await asyncio.shield(outcome)
        except (Busy, ClientDisconnect):
            if not (job.running() or job.done()):
                raise
        return await asyncio.shield(outcome)

    def leave(self) -> None:
        """Give up the place and the lane."""
        if self.has_place:
            self.queue.return_place()
        if self._lane is not None:
            self.queue.lanes[self._lane].release()
        self.has_place, self._lane = False, None

    def finish_work(self) -> None:
        """Give up all but the answer."""
        self.leave()
        self.upload.hold(0)

    @asynccontextmanager
    async def _waiting(self) -> AsyncIterator[None]:
        """Every wait ends at the deadline, or sooner if the client leaves."""

        async def watch_client() -> None:
            while (await self._request.receive())["type"] != "http.disconnect":
                pass
            if not deadline.expired():
                deadline.reschedule(0)

        watch = asyncio.create_task(watch_client())
        try:
            async with asyncio.timeout(self.queue.patience) as deadline:
                yield
        except TimeoutError:
            if watch.done():
                raise ClientDisconnect from None
            raise Busy(f"the request waited {self.queue.patience:g} s for its turn") from None
        finally:
            watch.cancel()
