"""permdec with two trivial routes beside it, as yardsticks on the same server."""

from fastapi import FastAPI

from app.main import app as permdec

bare = FastAPI()


@permdec.get("/trivial")
@bare.get("/bare")
async def trivial() -> dict[str, bool]:
    return {"ok": True}


permdec.router.routes.insert(0, permdec.router.routes.pop())  # matched first, to favour it


async def app(scope, receive, send):
    await (bare if scope.get("path") == "/bare" else permdec)(scope, receive, send)
