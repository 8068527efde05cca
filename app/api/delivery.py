"""Sending a large answer, so that a client that reads slowly costs only its own time."""

import asyncio
import logging
import zlib
from collections.abc import AsyncGenerator, Iterator, Mapping
from contextlib import aclosing
from functools import partial
from typing import NamedTuple

from fastapi import Response
from starlette.requests import ClientDisconnect
from starlette.types import Message, Receive, Scope, Send

from .problems import Busy
from .queue import Ticket

logger = logging.getLogger("permdec")

PIECE_BYTES = 128 << 10  # about what a connection holds beyond its share
# `Connection` sees a stall. Under another server we see only a blocked send, which lasts until
# megabytes have been read, so that gets this many client timeouts.
_BLOCKED_TIMEOUTS = 20
_SECONDS_IN_THE_WAY = 1
_POLL_SECONDS = 0.01


class WholeAnswer(Response):
    """An answer that is complete. It counts as held until its last piece has gone."""

    def __init__(
        self, ticket: Ticket, content: bytes, headers: Mapping[str, str], media_type: str
    ) -> None:
        size = min(len(content), ticket.answer.room.size // 2)  # one alone always fits
        if not ticket.answer.may_hold(size):
            raise Busy("too many large answers are waiting to be read")
        ticket.answer.hold(size)
        super().__init__(content, headers=headers, media_type=media_type)
        self._ticket = ticket

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        send = partial(_send_in_time, self._ticket, send)
        try:
            await send(_head(self))
            for piece in _pieces(self.body):
                await send(_body(piece))
            await send(_END)
        except TimeoutError as reason:
            logger.warning("%s, and was cut off", reason)


class _Piece(NamedTuple):
    data: bytes
    is_packed: bool


class StreamedAnswer(Response):
    """An answer that is sent as it is made.

    The work runs ahead of a slow client, and so leaves the queue as soon as it would for a fast
    one. What the client has yet to read is kept compressed.
    """

    def __init__(
        self,
        ticket: Ticket,
        parts: AsyncGenerator[bytes, None],
        headers: Mapping[str, str],
        media_type: str,
    ) -> None:
        self.status_code, self.media_type = 200, media_type
        self.init_headers(headers)
        self._ticket, self._parts = ticket, parts
        self._unsent: asyncio.Queue[_Piece | None] = asyncio.Queue()
        self._seconds_in_the_way = 0.0

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        try:
            async with asyncio.TaskGroup() as both:
                both.create_task(self._deliver(partial(_send_in_time, self._ticket, send)))
                both.create_task(self._work())
        except* TimeoutError as reasons:
            logger.warning("%s, and was cut off", reasons.exceptions[0])
        except* ClientDisconnect:
            pass

    async def _work(self) -> None:
        ticket, share = self._ticket, self._ticket.answer
        async with aclosing(self._parts):
            async for part in self._parts:
                if self._unsent.empty():
                    pieces = [_Piece(piece, False) for piece in _pieces(part)]
                else:
                    pieces = await ticket.run(partial(_packed, part))
                for piece in pieces:
                    self._unsent.put_nowait(piece)
                    share.hold(share.held + len(piece.data))
                await self._wait_for_room()
        self._unsent.put_nowait(None)
        ticket.finish_work()

    async def _wait_for_room(self) -> None:
        """With no room left the work goes at the client's pace, unless that holds up another."""
        while not self._ticket.answer.may_hold(self._ticket.answer.held):
            await asyncio.sleep(_POLL_SECONDS)
            self._seconds_in_the_way += _POLL_SECONDS * self._ticket.is_in_the_way
            if self._seconds_in_the_way > _SECONDS_IN_THE_WAY:
                raise TimeoutError("a slow client held up others, with no room for its answer")

    async def _deliver(self, send: Send) -> None:
        share = self._ticket.answer
        await send(_head(self))
        while piece := await self._unsent.get():
            await send(_body(zlib.decompress(piece.data) if piece.is_packed else piece.data))
            share.hold(share.held - len(piece.data))
            if piece.is_packed:  # a send need not pause, and others must not wait for them all
                await asyncio.sleep(0)
        await send(_END)


def _pieces(content: bytes | memoryview) -> Iterator[bytes]:
    return (bytes(content[i : i + PIECE_BYTES]) for i in range(0, len(content), PIECE_BYTES))


def _packed(part: bytes) -> list[_Piece]:
    return [_Piece(zlib.compress(piece, level=1), True) for piece in _pieces(part)]


def _head(response: Response) -> Message:
    return {"type": "http.response.start", "status": 200, "headers": response.raw_headers}


def _body(piece: bytes) -> Message:
    return {"type": "http.response.body", "body": piece, "more_body": True}


_END: Message = {"type": "http.response.body"}


async def _send_in_time(ticket: Ticket, send: Send, message: Message) -> None:
    try:
        async with asyncio.timeout(_BLOCKED_TIMEOUTS * ticket.queue.patience):
            await send(message)
    except TimeoutError:
        raise TimeoutError("a client stopped reading") from None
