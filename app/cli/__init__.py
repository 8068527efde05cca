"""The permdec command."""

import io
import os
import sys
from collections.abc import Sequence


def main(arguments: Sequence[str] | None = None) -> int:
    # The products here are small, and BLAS threads only fight the workers for the cores.
    # This must come before NumPy is imported, which is why the imports below are late.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    from ..coding.errors import InputError
    from ..settings import SettingsError
    from .parser import build_parser
    from .terminal import Exit, note

    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # not every console has σ
    options = build_parser().parse_args(arguments)
    try:
        status = options.run(options)
        sys.stdout.flush()
    except InputError as error:
        note(f"permdec: {error}")
        return Exit.BAD_INPUT
    except KeyboardInterrupt:
        return Exit.INTERRUPTED
    except BrokenPipeError:
        # Python flushes once more on its way out, and would complain again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return Exit.PIPE_CLOSED
    except (OSError, SettingsError) as error:
        note(f"permdec: {error}")
        return Exit.BAD_INPUT
    return int(status)
