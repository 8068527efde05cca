"""Printable sheets for a class."""

from argparse import ArgumentParser, Namespace
from collections import Counter
from pathlib import Path

from ..coding.channels.draws import checked_seed
from ..coding.errors import InputError, quoted
from ..teaching.class_list.code_pages import decode_names
from ..teaching.class_list.students import Student, read_class_list
from ..teaching.sheets.dealing import KEY_FILE, SHEET_FILES, deal, key
from ..teaching.sheets.printing import document
from .terminal import Exit, print_notes, read_bytes

_ONE_FILE = "sheets.html"


def exercises_flags(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--students", metavar="FILE", required=True, help="CSV, or a name on each line.")
    add("--seed", type=int, help="Fixes the questions. The default is drawn, and printed.")
    add("-o", "--output", metavar="DIR", required=True, help="A folder with no earlier sheets.")
    add("--columns", help="The name's columns, by heading or by number, as in 2,1.")
    add("--encoding", help="The list's code page, such as cp1251, if it is not Unicode.")
    add(
        "--one-file", action="store_true", help=f"Put every sheet in {_ONE_FILE}, to print at once."
    )


def exercises(options: Namespace) -> Exit:
    seed = checked_seed(options.seed)
    sheets = deal(_students(options), seed)
    if options.one_file:
        sheets = [sheet._replace(file=_ONE_FILE) for sheet in sheets]
        files = {_ONE_FILE: document(sheets)}
    else:
        files = {sheet.file: document([sheet]) for sheet in sheets}
    folder = Path(options.output)
    _write(
        folder, {name: text.encode() for name, text in (files | {KEY_FILE: key(sheets)}).items()}
    )
    first, last = (quoted(sheet.student.name) for sheet in (sheets[0], sheets[-1]))
    whose = (
        f"{len(sheets)} sheets, from {first} to {last}" if sheets[1:] else f"1 sheet, for {first}"
    )
    print(f"{whose}, with seed {seed}; the answers are in {folder / KEY_FILE}")
    return Exit.OK


def _students(options: Namespace) -> list[Student]:
    text, doubts = decode_names(read_bytes(options.students), options.encoding)
    columns = [column.strip() for column in options.columns.split(",")] if options.columns else []
    students, notes = read_class_list(text, columns)
    notes += [
        f"{quoted(student.name)} is listed {times} times, and gets {times} different sheets"
        for student, times in Counter(students).items()
        if times > 1
    ]
    print_notes({"notes": doubts + notes})
    return students


def _write(folder: Path, files: dict[str, bytes]) -> None:
    """Sheets may already be in students' hands, so a folder never mixes two runs or loses one."""
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{str(folder)!r} is a file; give -o a folder")
    present = sorted([*folder.glob(KEY_FILE), *folder.glob(SHEET_FILES)])
    for path in present:
        if files.get(path.name) != path.read_bytes():
            raise InputError(
                f"{str(path)!r} is already there, and is not what this run makes; nothing was "
                "written. Give -o a new folder, or remove the earlier sheets and key"
            )
    folder.mkdir(parents=True, exist_ok=True)
    for name in files.keys() - {path.name for path in present}:
        with (folder / name).open("xb") as file:
            file.write(files[name])
