"""A load generator light enough not to be the bottleneck. It talks to loopback alone."""

import asyncio
import itertools
import time
from dataclasses import dataclass, field

import uvloop


@dataclass
class Load:
    latencies: list = field(default_factory=list)
    bad: int = 0


def request_bytes(path, body=None):
    if body is None:
        return f"GET {path} HTTP/1.1\r\nHost: bench\r\n\r\n".encode()
    return (
        f"POST {path} HTTP/1.1\r\nHost: bench\r\nContent-Length: {len(body)}\r\n\r\n{body}".encode()
    )


def run_load(port, exchanges, clients, seconds):
    """Each client sends (request, expected body) pairs, one at a time, until the time is up."""
    load, deadline, turns = Load(), time.perf_counter() + seconds, itertools.cycle(exchanges)

    async def client():
        reader, writer = await asyncio.open_connection("127.0.0.1", port)
        while (started := time.perf_counter()) < deadline:
            request, expected = next(turns)
            writer.write(request)
            head = await reader.readuntil(b"\r\n\r\n")
            length = int(head.partition(b"content-length: ")[2].partition(b"\r")[0])
            load.bad += await reader.readexactly(length) != expected
            load.latencies.append(time.perf_counter() - started)
        writer.close()

    async def everyone():
        running = (asyncio.wait_for(client(), seconds + 30) for _ in range(clients))
        outcomes = await asyncio.gather(*running, return_exceptions=True)
        load.bad += sum(outcome is not None for outcome in outcomes)

    uvloop.run(everyone())
    return load
