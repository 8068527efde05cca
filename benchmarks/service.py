"""The service under load, on loopback."""

import base64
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
from benchmarks.clients import Client, run_together, wrk_rate
from benchmarks.workload import as_hex, noisy_words, ratio_row
from tests.support.servers import RedisServer, serve, wait_until

# As `permdec serve` runs it.
SERVER_FLAGS = ["--http", "app.api.connection:Connection", "--loop", "asyncio", "--no-access-log"]


def wait_until_warm(server):
    wait_until(lambda: server.get("/health").json()["cache"]["warm"])


def checked_exchanges(server, count=500):
    """Requests at m = 8, each with an answer that has been checked against the sent codeword."""
    exchanges = []
    for sent, word in zip(*map(as_hex, noisy_words(ReedMullerCode(8), count)), strict=True):
        body = json.dumps({"word": word})
        answer = server.post("/decode", content=body)
        assert answer.json()["codeword"] == sent
        exchanges.append(("/decode", body, answer.content))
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


def heavy_exchanges(server):
    """A request for each kind of heavy work, with the answer that an idle server gives."""
    rng, code = np.random.default_rng(1), ReedMullerCode(8)
    sent, noisy = noisy_words(code, 1000)
    messages = ["".join(map(str, row)) for row in sent[:, code.positions]]
    soft = np.round(1 - 2.0 * sent[:50] + rng.normal(0, 1, (50, code.length)), 2).tolist()
    picture = base64.b64encode(rng.bytes(128 * 128 * 6 // 8)).decode()
    complete = {"words": as_hex(noisy), "method": "algorithm1", "pdset": "complete"}

    def gives_back(codewords):
        return lambda answer: [each["codeword"] for each in answer["results"]] == as_hex(codewords)

    requests = [
        (
            "/transmit",
            {"data": picture, "ebn0_db": 12, "seed": 1},
            lambda a: a["decoded"] == picture,
        ),
        ("/encode/batch", {"messages": messages}, gives_back(sent)),
        ("/decode/batch", {"soft": soft}, gives_back(sent[:50])),
        ("/decode/batch", complete, gives_back(sent)),
        (
            "/simulate",
            {"m": 8, "ebn0_db": [0, 2, 12], "decisions": "soft", "seed": 1},
            lambda answer: [bool(p["bit_errors"]) for p in answer["points"]] == [True, True, False],
        ),
    ]
    for path, fields, is_right in requests:
        body = json.dumps(fields)
        answer = server.post(path, content=body).raise_for_status()
        assert is_right(answer.json()), path
        yield path, body, answer.content


def throughput():
    """One worker. Each ratio is the median of 18 rounds, in which the routes take turns."""
    command = [sys.executable, "-m", "uvicorn", "benchmarks.trivial_app:app", *SERVER_FLAGS]
    with serve(command=command) as server:
        wait_until_warm(server)
        bodies = [body for _, body, _ in checked_exchanges(server)]
        _, batch, expected = timed_batch(server, 10_000)
        rounds = []
        # Short rounds in every order, so that a change in the machine's speed touches both sides.
        for order in [*permutations(["/decode", "/fastapi", "/starlette"])] * 3:
            rates = {path: wrk_rate(server.url + path, bodies) for path in order}
            started = time.perf_counter()
            answer = server.post("/decode/batch", content=batch)
            rates["batch"] = 10_000 / (time.perf_counter() - started)
            assert answer.content == expected
            rounds.append(rates)

    def compare(ours, theirs):
        ratio = median(each[ours] / each[theirs] for each in rounds)
        first, second = (median(each[name] for each in rounds) for name in (ours, theirs))
        return f"{first:,.0f} against {second:,.0f} a second", ratio

    what = "`POST /decode` at m = 8, against"
    yield ratio_row(f"{what} a bare FastAPI route", *compare("/decode", "/fastapi"), None)
    yield ratio_row(f"{what} a bare Starlette route", *compare("/decode", "/starlette"), 0.45)
    yield ratio_row("`/decode/batch` against single requests", *compare("batch", "/decode"), 15)


def full_class(light=180, heavy=20, seconds=30):
    """One worker, and clients that all connect at once and then ask without a pause.

    Each starts with a /decode. The heavy ones go on to each kind of heavy work in turn, and one
    more client sends the largest batches. Redis is killed half way.
    """
    with RedisServer() as redis, serve(REDIS_URL=redis.url) as server, ThreadPoolExecutor() as pool:
        wait_until_warm(server)
        words, work = checked_exchanges(server), list(heavy_exchanges(server))
        clients = [Client(words[i:] + words[:i]) for i in range(light)]
        turns = [i % len(work) for i in range(heavy)]
        clients += [Client([words[i], *work[i:], *work[:i]]) for i in turns]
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
        run_together(server.base_url.port, clients, seconds)
        verdicts = batches.result()
        assert server.get("/health").json()["status"] == "degraded"
    yield from class_rows(clients, verdicts, seconds)


def class_rows(clients, verdicts, seconds):
    bad = sum(client.bad for client in clients) + verdicts.count(False)
    timings = [timing for client in clients for timing in client.timings]
    words = np.array([wait for path, wait in timings if path == "/decode"]) * 1e3
    work = [wait for path, wait in timings if path != "/decode"]
    first = max(client.timings[0][1] for client in clients) * 1e3
    p50, p99, slowest = np.percentile(words, [50, 99, 100])
    yield (
        f"{len(clients)} clients for {seconds} s, Redis killed, heavy work running",
        f"{bad} bad of {len(words):,} words, {len(work)} heavy requests "
        f"and {len(verdicts)} largest batches",
        "none bad",
        bad == 0,
    )
    yield (
        "Their slowest `/decode`, first requests included",
        f"{slowest / p50:.1f}× the median ({slowest:.0f} against {p50:.0f} ms; p99 {p99:.0f} ms; "
        f"slowest first request {first:.0f} ms)",
        "under 10×",
        slowest < 10 * p50,
    )
    yield (
        "Their heavy requests",
        f"median {median(work):.1f} s, slowest {max(work):.1f} s",
        "",
        None,
    )
