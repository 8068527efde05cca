"""permdec serve."""

import shutil
from argparse import ArgumentParser, Namespace

from ..coding.errors import whole_number
from ..settings import read_settings
from .terminal import Exit


def serve_flags(parser: ArgumentParser) -> None:
    parser.add_argument("--host", default="127.0.0.1", help="0.0.0.0 lets other machines in.")
    parser.add_argument("--port", type=int, default=8000, help="The default is 8000.")
    parser.add_argument("--workers", type=int, default=1, help="Processes. The default is 1.")


def serve(options: Namespace) -> Exit:
    """Run the REST service and the lab page."""
    # Imported here so that the other subcommands start without the web stack.
    import uvicorn

    from ..api.metrics import shared_directory

    settings = read_settings()  # a bad setting is reported once, and not by every worker
    try:
        uvicorn.run(
            f"{__name__.partition('.')[0]}.main:app",
            host=options.host,
            port=whole_number("port", options.port, 0, 65535),
            workers=whole_number("workers", options.workers, 1, 256),
            access_log=settings.access_log,
        )
    finally:
        shutil.rmtree(shared_directory(), ignore_errors=True)
    return Exit.OK
