"""A short way to the routes that read their own requests."""

import asyncio
import logging
from collections.abc import Iterable

from fastapi import Request, Response
from fastapi.routing import APIRoute
from starlette.routing import BaseRoute
from starlette.types import ASGIApp, Receive, Scope, Send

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
        request = Request(scope, receive)
        ticket = Ticket(self._service.queue, request)
        scope["route"], scope["service"], scope["ticket"] = route, self._service, ticket
        try:
            try:
                response: Response = await route.endpoint(request)
                # Every waiting request is worked out before any is sent. A system call between each
                # two would cost a busy worker over a tenth of its speed.
                await asyncio.sleep(0)
            except problems.REFUSALS as error:
                # The collector seldom runs, and a cycle through these frames would keep the input.
                error.__traceback__ = None
                response = await problems.handle(request, error)
            except asyncio.CancelledError:  # uvicorn's way to end the work that outlasts shutdown
                scope["body_is_read"] = True  # there is no time to wait for the rest
                response = await problems.handle(request, problems.Busy("the service is stopping"))
            if response.status_code != 200:
                ticket.finish_work()
            await response(scope, receive, send)
        except asyncio.CancelledError:
            logging.getLogger("permdec").warning(
                "an answer was cut off, as the service is stopping"
            )
        finally:
            ticket.finish_work()
            ticket.answer.hold(0)
            del scope["ticket"]  # another cycle
