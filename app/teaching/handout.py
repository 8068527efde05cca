"""The handout as a page, made from the Markdown that the docs hold."""

import re
from functools import cache
from pathlib import Path

from markdown_it import MarkdownIt

from .typesetting import typeset

_PACKAGE = Path(__file__).parents[1]
# The source's links name the default address. The page's lead back to wherever it is served.
_DEFAULT_ADDRESS = 'href="http://localhost:8000/'


def shipped_document(name: str) -> Path:
    """A wheel has these files inside the package, and a checkout has them beside it."""
    installed = _PACKAGE / "docs" / name
    return installed if installed.is_file() else _PACKAGE.parent / "docs" / "course" / name


@cache
def handout_page() -> str:
    markdown = MarkdownIt("commonmark", {"html": False}).enable("table")
    markdown.add_render_rule("text", lambda _, tokens, index, *rest: typeset(tokens[index].content))
    body = markdown.render(shipped_document("handout.md").read_text(encoding="utf-8"))
    body = body.replace(_DEFAULT_ADDRESS, 'href="./')
    body = re.sub(r"<tr>\n<td>(.*?)</td>", r'<tr>\n<th scope="row">\1</th>', body)
    frame = (_PACKAGE / "web" / "handout.html").read_text(encoding="utf-8")
    return frame.replace("<!-- handout.md -->", body)
