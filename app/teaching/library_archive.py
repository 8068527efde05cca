"""The library as a zip file that Python can import, for a lab where pip reaches nothing."""

import io
from functools import cache
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

_PACKAGE = Path(__file__).parents[1]


@cache
def library_archive() -> bytes:
    output = io.BytesIO()
    with ZipFile(output, "w") as archive:
        for path in [_PACKAGE / "__init__.py", *sorted(_PACKAGE.glob("coding/**/*.py"))]:
            # A ZipInfo has a fixed date. A file's own may be before 1980, which zip cannot hold.
            entry = ZipInfo(f"permdec/{path.relative_to(_PACKAGE).as_posix()}")
            archive.writestr(entry, path.read_bytes(), ZIP_DEFLATED)
    return output.getvalue()
