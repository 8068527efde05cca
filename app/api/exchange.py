"""Reading a request and writing its answer.

FastAPI's own parsing is not used: it refuses the content type that `curl -d` sends, ignores a
repeated parameter, and has no bound on nesting.
"""

import asyncio
import re
from collections.abc import Callable
from typing import TypeVar

from fastapi import Request, Response
from fastapi.routing import APIRoute
from pydantic_core import to_json
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect
from starlette.types import Message, Receive, Scope, Send

from app.api.queue import Ticket
from app.api.service import Service
from app.coding.errors import InputError, LimitError, quoted
from app.formats.json_text import read_json
from app.formats.text import decode_text
from app.operations import model

T = TypeVar("T")
R = TypeVar("R", bound=model.Request)

# A body up to this size is dealt with on the event loop, in a few milliseconds at worst.
LIGHT_BYTES = 4096
_LARGE_BYTES = 1 << 20
_START = re.compile(r"\s*+(.{0,200})", re.DOTALL)
_LIST_PARAMETERS = ("defining_set", "exponents", "positions", "probabilities")
_FORM = re.compile(r"(?!dtype=)[a-z_0-9]{1,20}=")


class DirectRoute(APIRoute):
    """Calls its handler with the request alone, and skips FastAPI's work on dependencies."""

    async def handle(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["method"] not in (self.methods or ()):
            return await super().handle(scope, receive, send)
        response: Response = await self.endpoint(Request(scope, receive))
        return await response(scope, receive, send)


class Exchange:
    """One request, with the service and its ticket for the queue."""

    def __init__(self, request: Request) -> None:
        self.request = request
        self.service: Service = request.app.state.service
        self.settings = self.service.settings
        self.ticket: Ticket = request.scope["ticket"]

    def query(self, kind: type[R]) -> R:
        return kind.read(self.with_parameters({}))

    async def body(self, kind: type[R], bare: str | None = None) -> R:
        """The JSON body and the query together. A body that is no object is the field `bare`."""
        data = await self.read()
        if self.ticket.has_place:
            return await self.ticket.run(lambda: self._parse(kind, data, bare))
        return self._parse(kind, data, bare)

    async def do(self, work: Callable[[], T], *, heavy: bool = True) -> T:
        return await self.ticket.run(work) if heavy else work()

    async def answer(self, work: Callable[[], object], *, heavy: bool = True) -> Response:
        return await self.do(lambda: json_response(work()), heavy=heavy)

    async def read(self) -> bytes:
        """The body, refused as soon as it is known to be too large or to have no room."""
        headers = dict(self.request.scope["headers"])
        if headers.get(b"content-type", b"").startswith(b"multipart/"):
            raise HTTPException(
                415, "the body is a form upload; send the file itself, as curl --data-binary @FILE"
            )
        self._admit(int(headers.get(b"content-length", 0)))
        parts, size, more = [], 0, True
        while more:
            message = await self._receive()
            if message["type"] != "http.request":
                raise ClientDisconnect
            parts.append(message.get("body", b""))
            size, more = size + len(parts[-1]), message.get("more_body", False)
            self._admit(size)
        if size > _LARGE_BYTES:
            await self.ticket.take_lane("large body")
        return b"".join(parts)

    async def _receive(self) -> Message:
        if not self.ticket.has_place:
            return await self.request.receive()
        seconds = self.settings.client_timeout_seconds
        try:
            async with asyncio.timeout(seconds):
                return await self.request.receive()
        except TimeoutError:
            raise HTTPException(408, f"the body stalled for {seconds:g} s; send it again") from None

    def _admit(self, size: int) -> None:
        if size > self.settings.max_body_bytes:
            raise LimitError(
                f"the body is larger than the limit of {self.settings.max_body_bytes} bytes; "
                "split it into smaller requests"
            )
        if size > LIGHT_BYTES:
            self.ticket.take_place(size)

    def json(self, text: str) -> object:
        return read_json(
            text, max_depth=self.settings.max_json_depth, max_words=self.settings.max_batch_words
        )

    def _parse(self, kind: type[R], data: bytes, bare: str | None) -> R:
        text = decode_text(data)
        start = start_of(text)
        if not start:
            fields: object = {}
        elif bare is None or is_json_object(start):
            fields = self.json(text)
        else:
            fields = {bare: self.json(text) if start.startswith('"') else text}
        if not isinstance(fields, dict):
            raise InputError(f'the body is {quoted(fields)}; send a JSON object, as in {{"m": 4}}')
        return kind.read(self.with_parameters(fields))

    def with_parameters(self, fields: dict[str, object]) -> dict[str, object]:
        if not self.request.scope["query_string"]:
            return fields
        parameters: dict[str, str] = {}
        for name, value in self.request.query_params.multi_items():
            if name in fields or (name in parameters and name not in _LIST_PARAMETERS):
                raise InputError(f"{quoted(name)} is given twice; give it once")
            parameters[name] = f"{parameters[name]},{value}" if name in parameters else value
        return {**fields, **parameters}


def is_json_object(text: str) -> bool:
    """Whether text sets out to be an object. Mathematica's {1, 0, …} is a word."""
    return text.startswith("{") and (":" in text or not text[1:].lstrip()[:1].isdigit())


def start_of(body: str) -> str:
    """Enough of a body to tell its format, without copying it all. A mangled one is refused."""
    if body.startswith('{"'):
        return body[:200]
    text = next(_START.finditer(body))[1].rstrip()
    if text.startswith(("'{", "\u2018{", "\u2019{")):
        raise InputError(
            "the body still has the quotes that the shell should have removed; retype them as "
            'plain quotes or, in cmd.exe, use double quotes and write the inner ones as \\"'
        )
    if _FORM.match(text) and "\n" not in text:
        raise InputError(
            'the body is a form; send JSON, as in {"word": "3368"} (json= in httpx, not data=)'
        )
    return text


def json_response(answer: object) -> Response:
    # The line break keeps a terminal's prompt off the answer.
    return Response(to_json(answer) + b"\n", media_type="application/json")
