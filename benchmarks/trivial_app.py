"""permdec with yardsticks beside it, on the same server: routes that only read the body.

Like permdec's own routes, they skip FastAPI's work on dependencies. They also have none of its
middleware, so its metrics and its queue count against it.
"""

from fastapi import FastAPI, Response
from starlette.applications import Starlette

from app.main import app as permdec


async def read_the_body(request):
    await request.body()
    return Response(b'{"ok":true}', media_type="application/json")


YARDSTICKS = {"/fastapi": FastAPI(openapi_url=None), "/starlette": Starlette()}
for path, yardstick in YARDSTICKS.items():
    yardstick.add_route(path, read_the_body, methods=["POST"])


async def app(scope, receive, send):
    await YARDSTICKS.get(scope.get("path"), permdec)(scope, receive, send)
