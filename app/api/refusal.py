"""An answer that may come before the client has finished sending."""

import asyncio
from contextlib import suppress

from fastapi import Response
from starlette.types import Receive, Scope, Send

from ..settings import MIB

_DRAIN_BYTES = 128 * MIB  # beyond the largest body


class Refusal(Response):
    """Sent at once. The rest of the upload is then read and dropped, up to a bound.

    A client such as urllib reads nothing until it has sent everything, and closing on unread data
    would give it a reset in place of the answer.
    """

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope.get("body_is_read") or not announces_body(dict(scope["headers"])):
            return await super().__call__(scope, receive, send)
        headers = [*self.raw_headers, (b"connection", b"close")]
        await send({"type": "http.response.start", "status": self.status_code, "headers": headers})
        await send({"type": "http.response.body", "body": self.body, "more_body": True})
        settings = scope["app"].state.service.settings
        room = 0 if self.status_code == 408 else settings.max_body_bytes + _DRAIN_BYTES
        with suppress(TimeoutError):
            while room > 0:
                async with asyncio.timeout(settings.client_timeout_seconds):
                    message = await receive()
                room = room - len(message["body"]) if message.get("more_body") else 0
        return await send({"type": "http.response.body"})


def announces_body(headers: dict[bytes, bytes]) -> bool:
    return b"transfer-encoding" in headers or int(headers.get(b"content-length", 0)) > 0
