"""A worker's memory, as the kernel's high-water mark of its resident set. Linux only."""

import base64
import json
import re
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np

from app.coding import Channel, ReedMullerCode
from app.coding.codes.infosets import decompositions
from benchmarks.service import timed_batch, wait_until_warm
from benchmarks.workload import as_hex, best_time, noisy_words
from tests.support.model import scrambled_generator
from tests.support.servers import serve

BODY = 2**24 - 64


def peak_megabytes(server):
    status = Path(f"/proc/{server.process.pid}/status").read_text()
    return int(re.search(r"VmHWM:\s+(\d+)", status)[1]) * 1024 / 1e6


def scaling():
    with serve() as server:
        wait_until_warm(server)
        warm = peak_megabytes(server)
        yield "Memory with every default code warm", f"{warm:.0f} MB", "under 150 MB", warm < 150
        for count in (10_000, 100_000):
            seconds = timed_batch(server, count)[0]
            measured = f"{seconds:.3f} s, {peak_megabytes(server) - warm:.0f} MB more"
            yield f"A batch of {count:,} words at m = 8", measured, "", None


def picture():
    """700 × 832 pixels of six bits, each one word of R(1,5), as Mariner 9 sent them."""
    data = base64.b64encode(np.random.default_rng(9).bytes(700 * 832 * 6 // 8)).decode()
    with serve() as server:
        wait_until_warm(server)
        timings = []
        for noise in ({"probability": 0.05}, {"probability": 0.25}, {"ebn0_db": 3}):
            body = json.dumps({"data": data, "seed": 1, **noise})
            seconds, answer = best_time(
                lambda b=body: server.post("/transmit", content=b).json(), 3
            )
            wrong = int.from_bytes(base64.b64decode(answer["decoded"]))
            wrong ^= int.from_bytes(base64.b64decode(data))
            assert (answer["words"], answer["bit_errors"]) == (700 * 832, wrong.bit_count())
            timings.append(seconds)
        measured = f"{min(timings):.2f} to {max(timings):.2f} s, {peak_megabytes(server):.0f} MB"
    yield "A 700 × 832 picture through `/transmit`", measured, "under 2 s", max(timings) < 2


def heaviest_requests():
    """(path, body, expected status) for each limit, in the form that costs the most memory."""
    large = ReedMullerCode(16)
    crowded = Channel(large.length, errors=30_000, seed=0).transmit(noisy_words(large, 1000)[0])
    yield "/decode/batch?method=hadamard", "\n".join(as_hex(crowded)), 200
    yield (
        "/decode/batch?format=csv",
        "\n".join(as_hex(noisy_words(ReedMullerCode(9), 100_000)[1])),
        200,
    )
    yield "/decode/batch?m=6", json.dumps([[0, 1] * 32] * 100_000, separators=(",", ":")), 200
    yield "/decode/batch?m=5", json.dumps([[0.0, 1.0] * 16] * 100_000), 200
    yield "/decode/batch?m=4", ("\U0001f600" + "z" * 150 + "\n#\n\n") * 100_000, 200
    yield "/decode", '{"word": [' + "1.0," * (BODY // 4) + "1]}", 422
    yield "/decode", '{"word": [' + "1e0," * (BODY // 4) + '"\U0001f600"]}', 422
    yield "/decode/batch", '{"words": [' + "{}," * (BODY // 3) + "1]}", 413
    yield "/decode/batch?m=4", "word,x\n" + ("11," * 660_000 + "\n") * 8, 200
    yield "/decode/batch", json.dumps({"soft": [[0.5, -1] * 128] * 14_000}), 200
    distinct = np.random.default_rng(0).normal(size=(100_000, 16)).round(5)
    yield "/decode/batch", json.dumps({"soft": distinct.tolist()}), 200
    yield "/decode/batch?read_as=soft", ("1 " * 2**16 + "\n") * 127, 200
    yield "/decode/batch?m=16&method=reed", ("?" * 2**16 + "\n") * 255, 200
    yield "/decode/batch?m=16&read_as=decimal&pdset=complete", "-1\n" * 4096, 200
    yield "/encode/batch?write_as=bits", ("1" * 17 + "\n") * 4096, 200
    yield "/channel/batch?ebn0_db=0", ("f" * 2**14 + "\n") * 64, 200
    generator = scrambled_generator(16, np.random.default_rng(0)).tolist()
    yield "/decode", json.dumps({"generator": generator, "word": generator[0]}), 200
    yield "/transmit?probability=0.1&m=6&method=hadamard", "\U0001f600" * 900_000, 200
    yield "/pdset/verify", json.dumps({"m": 15, "exponents": [*range(13), 17, 20]}), 200
    yield "/simulate", json.dumps({"m": 16, "errors": [16383], "words": 4096}), 200
    yield "/pdset?m=16&permutation=true&limit=21", None, 200
    yield "/matrix?m=16&kind=parity_check&limit=512", None, 200


def at_the_limits():
    def send(request):
        path, body, _ = request
        with server.stream("POST" if body else "GET", path, content=body) as answer:
            for _ in answer.iter_raw():
                pass
        return answer.status_code

    requests = list(heaviest_requests())
    with serve() as server, ThreadPoolExecutor(len(requests) * 2) as pool:
        wait_until_warm(server)
        for each in decompositions(16):  # more than the cache holds
            server.get("/code", params={"m": 16, "r1": each.r1}).raise_for_status()
        for request in requests:
            assert send(request) == request[2], request[0]
        peak = peak_megabytes(server)
        what = f"Memory with a full cache, after {len(requests)} requests at the limits"
        yield what, f"{peak:.0f} MB", "under 500 MB", peak < 500

        statuses = list(pool.map(send, requests * 2))
        assert all(s in (r[2], 503) for s, r in zip(statuses, requests * 2, strict=True))
        peak, refused = peak_megabytes(server), Counter(statuses)[503]
        measured = f"{peak:.0f} MB, with {refused} told to retry"
        yield "The same requests, two of each at once", measured, "under 500 MB", peak < 500
