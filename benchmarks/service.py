"""The service under load, on loopback."""

import hashlib
import json
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import permutations
from statistics import median

import numpy as np

from app.coding import ReedMullerCode
from benchmarks.clients import request_bytes, run_load
from benchmarks.workload import as_hex, noisy_words, ratio_row
from tests.support.servers import RedisServer, serve, wait_until


def wait_until_warm(server):
    wait_until(lambda: server.get("/health").json()["cache"]["warm"])


def checked_exchanges(server, count=500):
    """Requests at m = 8, each with an answer that has been checked against the sent codeword."""
    exchanges = []
    for sent, word in zip(*map(as_hex, noisy_words(ReedMullerCode(8), count)), strict=True):
        body = json.dumps({"word": word})
        answer = server.post("/decode", content=body)
        assert answer.json()["codeword"] == sent
        exchanges.append((request_bytes("/decode", body), answer.content))
    return exchanges


def timed_batch(server, count, m=8):
    """The best time of three for a batch, its body, and its checked answer."""
    sent, words = map(as_hex, noisy_words(ReedMullerCode(m), count))
    body, times = json.dumps({"words": words, "m": m}).encode(), []
    for _ in range(3):
        started = time.perf_counter()
        answer = server.post("/decode/batch", content=body)
        times.append(time.perf_counter() - started)
        assert [result["codeword"] for result in answer.json()["results"]] == sent
    return min(times), body, answer.content


def throughput():
    command = [sys.executable, "-m", "uvicorn", "benchmarks.trivial_app:app", "--no-access-log"]
    with serve(command=command) as server:
        wait_until_warm(server)
        routes = {path: [(request_bytes(path), b'{"ok":true}')] for path in ("/trivial", "/bare")}
        routes["/decode"] = checked_exchanges(server)
        _, body, expected = timed_batch(server, 10_000)
        rounds = []
        # Short rounds in every order, so that a change in the machine's speed touches both sides.
        for order in [*permutations(routes)] * 4:
            rates = {}
            for path in order:
                load = run_load(server.base_url.port, routes[path], clients=32, seconds=0.3)
                assert load.bad == 0
                rates[path] = len(load.latencies) / 0.3
            started = time.perf_counter()
            answer = server.post("/decode/batch", content=body)
            rates["batch"] = 10_000 / (time.perf_counter() - started)
            assert answer.content == expected
            rounds.append(rates)

    def compare(ours, theirs):
        ratio = median(each[ours] / each[theirs] for each in rounds)
        first, second = (median(each[name] for each in rounds) for name in (ours, theirs))
        return f"{first:,.0f} against {second:,.0f} a second", ratio

    what = "`POST /decode` at m = 8, against"
    yield ratio_row(f"{what} a trivial route", *compare("/decode", "/trivial"), 0.5)
    yield ratio_row(f"{what} one with no middleware", *compare("/decode", "/bare"), None)
    yield ratio_row("`/decode/batch` against single requests", *compare("batch", "/decode"), 15)


def full_class(clients=200, seconds=30):
    with RedisServer() as redis, serve(REDIS_URL=redis.url) as server, ThreadPoolExecutor() as pool:
        wait_until_warm(server)
        exchanges = checked_exchanges(server)
        _, body, expected = timed_batch(server, 100_000)
        deadline, digest = time.monotonic() + seconds, hashlib.sha256(expected).digest()

        def largest_batches():
            verdicts = []
            while time.monotonic() < deadline:
                seen = hashlib.sha256()
                with server.stream("POST", "/decode/batch", content=body) as answer:
                    for part in answer.iter_raw():
                        seen.update(part)
                verdicts.append(seen.digest() == digest)
            return verdicts

        batches = pool.submit(largest_batches)
        threading.Timer(seconds / 2, redis.kill).start()
        load = run_load(server.base_url.port, exchanges, clients, seconds)
        verdicts = batches.result()
        assert server.get("/health").json()["status"] == "degraded"
    bad = load.bad + verdicts.count(False)
    p50, p99 = np.percentile(load.latencies, [50, 99]) * 1e3
    measured = (
        f"{bad} bad of {len(load.latencies):,} answers and {len(verdicts)} batches; "
        f"p50 {p50:.0f} ms, p99 {p99:.0f} ms"
    )
    what = f"{clients} clients for {seconds} s, Redis killed, largest batches running"
    yield what, measured, "none bad", bad == 0
