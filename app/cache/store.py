"""Redis, as a store that may fail at any time without anyone waiting for it twice."""

import logging

import redis
from redis.backoff import NoBackoff
from redis.retry import Retry

from .recipe import FORMAT_VERSION

logger = logging.getLogger("permdec")

# RedisError alone is not enough: a peer that is not Redis can trip the reply parser.
_FAILURES = (redis.RedisError, OSError, ValueError, TypeError, AttributeError)


class RedisStore:
    """After a failure the store is left alone, until `probe` finds it well again."""

    def __init__(self, url: str, timeout: float) -> None:
        self._client = redis.Redis.from_url(
            url,
            socket_timeout=timeout,
            socket_connect_timeout=timeout,
            retry=Retry(NoBackoff(), 0),
        )
        self.fault: str | None = None
        self.outages = 0

    def get(self, key: str) -> bytes | None:
        if self.fault is None:
            try:
                # MGET answers nil for a key of another type, where GET would raise.
                entry = self._client.mget(key)[0]
            except _FAILURES as error:
                self._report(error)
            else:
                return entry if isinstance(entry, bytes) else None
        return None

    def put(self, key: str, entry: bytes) -> None:
        if self.fault is None:
            try:
                self._client.set(key, entry)
            except _FAILURES as error:
                self._report(error)

    def probe(self) -> bool:
        """Find out whether Redis would take a write now."""
        try:
            # With XX nothing is created, yet a full or read-only server still refuses.
            self._client.set(f"permdec:v{FORMAT_VERSION}:probe", b"", xx=True)
        except _FAILURES as error:
            self._report(error)
            return False
        if self.fault is not None:
            logger.warning("Redis is back")
        self.fault = None
        return True

    def close(self) -> None:
        self._client.close()

    def _report(self, error: Exception) -> None:
        if isinstance(error, redis.TimeoutError):
            fault = "Redis does not answer"
        elif isinstance(error, redis.AuthenticationError):
            fault = "Redis refuses the password"
        elif isinstance(error, redis.OutOfMemoryError):
            fault = "Redis is full"
        elif isinstance(error, redis.ResponseError):
            fault = "Redis refuses writes"
        else:
            fault = "Redis cannot be reached"
        if fault != self.fault:
            self.outages += 1
            logger.warning("%s; tables are built in the process instead (%r)", fault, error)
        self.fault = fault
