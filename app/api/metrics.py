"""Prometheus metrics, added up over all of a server's workers."""

import hashlib
import multiprocessing
import os
import tempfile
import time
from functools import cache
from pathlib import Path

import prometheus_client as prometheus
from prometheus_client import multiprocess, values
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_DIRECTORY_VARIABLE = "PROMETHEUS_MULTIPROC_DIR"
_METHODS = frozenset({"GET", "HEAD", "POST", "OPTIONS"})
_BUCKETS = (0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30)


def shared_directory() -> Path:
    """A place that one server's workers agree on, as they inherit its random key."""
    token = hashlib.sha256(multiprocessing.current_process().authkey).hexdigest()[:24]
    return Path(tempfile.gettempdir(), f"permdec-metrics-{token}")


class Metrics:
    def __init__(self) -> None:
        if multiprocessing.parent_process() and _DIRECTORY_VARIABLE not in os.environ:
            shared_directory().mkdir(mode=0o700, exist_ok=True)
            os.environ[_DIRECTORY_VARIABLE] = str(shared_directory())
            # The library reads the variable on import, which is already past.
            values.ValueClass = values.get_value_class()  # type: ignore[no-untyped-call]
        self._registry = prometheus.CollectorRegistry()

        def counter(name: str, text: str, *labels: str) -> prometheus.Counter:
            return prometheus.Counter(f"permdec_{name}", text, labels, registry=self._registry)

        latency = prometheus.Histogram(
            "permdec_request_duration_seconds",
            "Time from a request's head to the end of its answer.",
            ["route"],
            registry=self._registry,
            buckets=_BUCKETS,
        )
        # Finding a labelled series costs more than counting in it, so each is found once.
        self.latency = cache(latency.labels)
        self.requests = cache(counter("requests", "Requests.", "method", "route", "status").labels)
        self.words = cache(counter("words", "Words, by outcome.", "method", "outcome").labels)
        self.lookups = cache(counter("cache_lookups", "Cache look-ups.", "layer", "result").labels)

    def exposition(self) -> bytes:
        registry = self._registry
        if _DIRECTORY_VARIABLE in os.environ:
            registry = prometheus.CollectorRegistry()
            multiprocess.MultiProcessCollector(registry)  # type: ignore[no-untyped-call]
        return prometheus.generate_latest(registry)


class MetricsMiddleware:
    def __init__(self, app: ASGIApp, metrics: Metrics) -> None:
        self._app, self._metrics = app, metrics

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        status, started = 500, time.perf_counter()

        async def note_status(message: Message) -> None:
            nonlocal status
            status = message.get("status", status)
            await send(message)

        try:
            return await self._app(scope, receive, note_status)
        finally:
            # Labels come from short fixed lists, never from the client's text.
            route = getattr(scope.get("route"), "path", "other")
            method = scope["method"] if scope["method"] in _METHODS else "other"
            self._metrics.requests(method, route, status).inc()
            self._metrics.latency(route).observe(time.perf_counter() - started)
