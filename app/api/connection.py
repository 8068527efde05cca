"""A connection of `permdec serve`: uvicorn's fast protocol, with two gaps closed.

It uses names that uvicorn does not promise, so pyproject.toml bounds uvicorn's version.
"""

import asyncio
import sys

from httptools import HttpParserError, HttpParserUpgrade, HttpRequestParser
from uvicorn.protocols.http.httptools_impl import HttpToolsProtocol

if sys.platform == "linux":
    from fcntl import ioctl
    from termios import TIOCOUTQ

_LOOKS = 4  # at a connection, in each client timeout


class Connection(HttpToolsProtocol):
    """Declines offers to upgrade, and cuts off a client that stalls where no route can see it."""

    def connection_made(self, transport: asyncio.Transport) -> None:  # type: ignore[override]
        super().connection_made(transport)
        self._signs_of_life = 0
        self._watch(None, 0)

    def connection_lost(self, exc: Exception | None) -> None:
        self._next_look.cancel()
        super().connection_lost(exc)

    def resume_writing(self) -> None:
        self._signs_of_life += 1
        super().resume_writing()

    def data_received(self, data: bytes) -> None:
        self._signs_of_life += 1
        self._unset_keepalive_if_required()
        while data:
            try:
                self.parser.feed_data(data)
                return
            except HttpParserError:
                self.send_400_response("Invalid HTTP request received.")
                return
            except HttpParserUpgrade as upgrade:
                if not self._should_upgrade():
                    return  # CONNECT stops the parser too, and gets its 405
                # Java's client and curl --http2 offer h2c, and httptools takes what follows the
                # head for the new protocol. So the request is read again, without its offer.
                data = self._head_without_offer() + data[upgrade.args[0] :]
                self.parser = HttpRequestParser(self)
                self.parser.set_dangerous_leniencies(lenient_data_after_close=True)  # as uvicorn's

    def on_message_complete(self) -> None:
        self.scope["body_has_arrived"] = True  # type: ignore[typeddict-unknown-key]
        super().on_message_complete()

    def _should_upgrade(self) -> bool:
        """uvicorn starts no request while this holds."""
        return any(name == b"upgrade" for name, _ in self.headers)

    def _head_without_offer(self) -> bytes:
        version = self.parser.get_http_version().encode()
        lines = [b"%s %s HTTP/%s" % (self.parser.get_method(), self.url, version)]
        lines += [b"%s: %s" % header for header in self.headers if header[0] != b"upgrade"]
        return b"\r\n".join([*lines, b"", b""])

    def _watch(self, last_seen: object, quiet_looks: int) -> None:
        """A slow timer for each connection costs a request nothing."""
        unsent = self.transport.get_write_buffer_size()
        our_turn = not unsent and self.cycle is not None and not self.cycle.response_complete
        seen = (self._signs_of_life, unsent, self._unread_in_kernel(), our_turn)
        quiet_looks = quiet_looks + 1 if seen == last_seen and not our_turn else 0
        pause = self.app_state["client_timeout_seconds"] / _LOOKS
        self._next_look = self.loop.call_later(pause, self._watch, seen, quiet_looks)
        if quiet_looks == _LOOKS:
            self.transport.abort()  # close() would wait for the client to read

    def _unread_in_kernel(self) -> object:
        """Linux takes more from us only when megabytes have drained, but this shows each packet."""
        if sys.platform == "linux":
            return ioctl(self.transport.get_extra_info("socket"), TIOCOUTQ, bytes(4))
        return None
