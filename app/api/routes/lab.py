"""The lab page and its files."""

from pathlib import Path

from fastapi import APIRouter, Request, Response
from starlette.exceptions import HTTPException

from ...settings import Settings

router = APIRouter(include_in_schema=False)

_DIRECTORY = Path(__file__).parents[2] / "web"
# Named here because the system's own table can be wrong, and a browser then refuses the modules.
_MEDIA_TYPES = {
    ".html": "text/html",
    ".js": "text/javascript",
    ".css": "text/css",
    ".svg": "image/svg+xml",
}


def page_headers(settings: Settings) -> dict[str, str]:
    """The headers for a page of ours, and for each file that it loads."""
    framers = " ".join(settings.frame_origins) or "'none'"
    return {
        "Content-Security-Policy": (
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
            f"connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors {framers}; "
            "require-trusted-types-for 'script'"
        ),
        "X-Content-Type-Options": "nosniff",
        "Referrer-Policy": "no-referrer",
        "Cache-Control": "no-cache",
    }


@router.api_route("/", methods=["GET", "HEAD"])
def page(request: Request) -> Response:
    return asset(request, "index.html")


@router.get("/web/{name:path}")
def asset(request: Request, name: str) -> Response:
    shipped = {path.relative_to(_DIRECTORY).as_posix(): path for path in _DIRECTORY.rglob("*")}
    path = shipped.get(name)
    if path is None or path.suffix not in _MEDIA_TYPES:
        raise HTTPException(404)
    headers = page_headers(request.app.state.service.settings)
    return Response(path.read_bytes(), headers=headers, media_type=_MEDIA_TYPES[path.suffix])
