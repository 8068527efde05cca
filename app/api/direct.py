"""A short way to the routes that read their own requests."""

import asyncio
import logging
from collections.abc import Iterable

from fastapi import Request, Response
from fastapi.routing import APIRoute
from starlette.routing import BaseRoute
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from . import problems
from .queue import Ticket
from .service import Service


class DirectRoute(APIRoute):
    """A route with a fixed path, whose handler takes the request alone."""


class DirectMiddleware:
    """Calls a direct route's handler, with a ticket that is taken back once the answer is sent.

    FastAPI's own way to a handler costs as much as decoding a word.
    """

    def __init__(self, app: ASGIApp, routes: Iterable[BaseRoute], service: Service) -> None:
        self._app, self._service = app, service
        self._routes = {
            (method, route.path): route
            for route in routes
            if isinstance(route, DirectRoute)
            for method in route.methods or ()
        }

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        path = scope.get("path", "").removeprefix(scope.get("root_path", ""))
        route = self._routes.get((scope.get("method", ""), path))
        if route is None:
            await self._app(scope, receive, send)
            return
        request, ticket = Request(scope, receive), Ticket(self._service.queue)
        scope["route"], scope["service"], scope["ticket"] = route, self._service, ticket
        try:
            try:
                response: Response = await route.endpoint(request)
            except problems.REFUSALS as error:
                ticket.release()
                response = await problems.handle(request, error)
            # Every waiting request is worked out before any is sent. A system call between each
            # two would cost a busy worker over a tenth of its speed.
            await asyncio.sleep(0)
            await response(scope, receive, self._in_time(send) if ticket.has_place else send)
        except TimeoutError:
            logging.getLogger("permdec").warning("a client stopped reading, and was cut off")
        finally:
            ticket.release()

    def _in_time(self, send: Send) -> Send:
        """A client that stops reading must not keep its place for ever."""

        async def send_in_time(message: Message) -> None:
            async with asyncio.timeout(self._service.settings.client_timeout_seconds):
                await send(message)

        return send_in_time
