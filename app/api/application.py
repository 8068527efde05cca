"""Assembling the application from its settings."""

from copy import copy
from typing import Any

from fastapi import FastAPI
from fastapi.routing import APIRoute
from fastapi_offline import FastAPIOffline
from starlette.routing import BaseRoute

from .. import __version__
from ..settings import Settings
from . import problems
from .direct import DirectMiddleware
from .examples import add_examples
from .headers import CrossOrigin
from .metrics import MetricsMiddleware
from .routes import codes, decoding, experiments, handout, lab, practice, status, tables
from .schemas import name_operations
from .service import Service

_DESCRIPTION = """
Permutation decoding of Reed-Muller codes, by Algorithm II of Bernal and Simón (arXiv 2302.05189).

Positions count from 0, and position 0 is the leftmost bit. A word goes in as hex, as bits or as an
array, and comes out as hex. Every error is `application/problem+json`.

**Textbooks write words in truth-table order, and the default here is cyclic.** For a word from a
book, give `convention=textbook`. The [lab page](./) teaches the method.
"""


def create_app(settings: Settings) -> FastAPI:
    service = Service(settings)
    app = FastAPIOffline(
        title="permdec",
        version=__version__,
        description=_DESCRIPTION,
        servers=[{"url": "."}],  # relative to the document, so a proxy may add any prefix
        docs_url=None,  # ours has relative addresses
        static_url=f"/{lab.SWAGGER_FILES}",
        redoc_url=None,  # it would fetch a logo from the internet
        redirect_slashes=False,  # curl shows nothing for a redirect; a 404 can name the route
        telemetry={"tracing": False, "metrics": False, "logs": False},  # we have /metrics
        lifespan=service.running,
    )
    app.state.service = service
    # include_router would hide the routes in a wrapper, and they are looked through below.
    modules = (decoding, codes, experiments, tables, practice, status, lab, handout)
    app.router.routes[:0] = [route for module in modules for route in module.router.routes]
    app.router.routes += _head_routes(app.routes)
    problems.install(app)

    # A request meets these from the last to the first.
    app.add_middleware(DirectMiddleware, routes=app.routes, service=service)
    if settings.cors_origins:
        app.add_middleware(CrossOrigin, origins=settings.cors_origins)
    app.add_middleware(MetricsMiddleware, metrics=service.metrics)

    plain_document = app.openapi

    def document_with_examples() -> dict[str, Any]:
        document = plain_document()
        if "Problem" not in document["components"]["schemas"]:
            add_examples(document, service)
            name_operations(document)
        return document

    app.openapi = document_with_examples  # type: ignore[method-assign]
    return app


def _head_routes(routes: list[BaseRoute]) -> list[APIRoute]:
    """A twin for each GET route, which the document leaves out. The server drops its body."""
    twins = [copy(one) for one in routes if isinstance(one, APIRoute) and one.methods == {"GET"}]
    for twin in twins:
        twin.methods, twin.include_in_schema = {"HEAD"}, False
    return twins
