"""What one worker's routes share."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from ..cache.decoders import DecoderCache
from ..cache.keeper import CacheKeeper
from ..cache.store import RedisStore
from ..settings import Settings
from .builds import Builds
from .metrics import Metrics
from .queue import WorkQueue


class Service:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.metrics = Metrics()
        self.queue = WorkQueue(settings)
        url = settings.redis_url
        self.store = RedisStore(url, settings.redis_timeout_seconds) if url else None
        self.cache = DecoderCache(
            settings.cache_bytes,
            self.store,
            lambda layer, result: self.metrics.lookups(layer, result).inc(),
        )
        self.keeper = CacheKeeper(self.cache)
        self.builds = Builds(self.cache, self.queue)

    @asynccontextmanager
    async def running(self, app: object) -> AsyncIterator[dict[str, float]]:
        self.keeper.start()
        try:
            # uvicorn hands this to each connection.
            yield {"client_timeout_seconds": self.settings.client_timeout_seconds}
        finally:
            self.keeper.stop()
            self.builds.stop()
            self.queue.threads.shutdown(wait=False, cancel_futures=True)
            if self.store is not None:
                self.store.close()
