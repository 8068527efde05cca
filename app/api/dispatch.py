"""Running an operation for a request. This is the one place that decides what waits, and where."""

from collections.abc import AsyncIterator, Iterator
from typing import Any

from fastapi import Request, Response
from fastapi.responses import StreamingResponse
from starlette.requests import ClientDisconnect

from ..coding.reading.charsets import decode_text
from ..operations.shared.operation import Operation, Reply
from .exchange import Exchange

AnyOperation = Operation[Any, Any]


async def respond(request: Request, kind: type[AnyOperation]) -> Response:
    """Light work runs here, on the event loop. Once a request has a place, it runs on a thread."""
    exchange = Exchange(request)
    ticket = exchange.ticket
    body = await exchange.read() if request.method == "POST" else b""
    if len(body) > kind.light_bytes:
        await _join_queue(exchange, kind.lane)

    def read() -> AnyOperation:
        return kind.from_text(decode_text(body), exchange.parameters(), exchange.settings)

    operation = await ticket.run(read) if ticket.has_place else read()
    if operation.selection is not None:
        operation.use(await exchange.service.decoder(operation.selection.recipe))
    if ticket.has_place or operation.is_heavy:
        return await _in_turns(exchange, operation)
    for _ in operation.steps():
        pass
    reply = operation.reply()
    content = reply.content if isinstance(reply.content, bytes) else b"".join(reply.content)
    _count_words(exchange, operation)
    return Response(content, headers=_headers(request, reply), media_type=reply.media_type)


async def _in_turns(exchange: Exchange, operation: AnyOperation) -> Response:
    request, ticket = exchange.request, exchange.ticket
    await _join_queue(exchange, operation.lane)
    async for _ in ticket.iterate(operation.steps()):
        if await request.is_disconnected():
            raise ClientDisconnect
    reply = await ticket.run(operation.reply)
    headers = _headers(request, reply)
    if isinstance(reply.content, bytes):
        _count_words(exchange, operation)
        return Response(reply.content, headers=headers, media_type=reply.media_type)

    async def stream(parts: Iterator[bytes]) -> AsyncIterator[bytes]:
        try:
            async for part in ticket.iterate(parts):
                yield part
        finally:
            _count_words(exchange, operation)

    return StreamingResponse(stream(reply.content), headers=headers, media_type=reply.media_type)


async def _join_queue(exchange: Exchange, lane: str | None) -> None:
    if lane is None:
        exchange.ticket.take_place()
    else:
        await exchange.ticket.take_lane(lane)


def _headers(request: Request, reply: Reply) -> dict[str, str] | None:
    if reply.next_offset is None:
        return dict(reply.headers) or None
    following = request.url.include_query_params(offset=reply.next_offset)
    return {**reply.headers, "Link": f'<?{following.query}>; rel="next"'}


def _count_words(exchange: Exchange, operation: AnyOperation) -> None:
    if operation.selection is not None:
        for outcome, count in operation.outcomes.items():
            exchange.service.metrics.words(operation.selection.recipe.method, outcome).inc(count)
