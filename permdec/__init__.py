"""The package's second name. The source is in `app`, next to this directory.

In a checkout the package is `app`, and this file makes `permdec` mean it too. A wheel swaps the
two: it installs the source as `permdec`, and this file as `app`. Either way each module is loaded
once, so both names give the same objects. Where the user has an `app` of their own, it wins.
"""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder
from importlib.util import find_spec, module_from_spec, spec_from_file_location
from pathlib import Path
from types import ModuleType

_ALIAS = __name__
_REAL = "app" if _ALIAS == "permdec" else "permdec"
_SOURCE = Path(__file__).resolve().parents[1] / _REAL / "__init__.py"


class _Redirect:
    """Answers an import below the alias with the module of the same name below the package."""

    def find_spec(
        self, name: str, path: Sequence[str] | None = None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        package, _, rest = name.partition(".")
        # `python -m` needs the file itself for __main__, and the usual finder gives that.
        if package != _ALIAS or rest in ("", "__main__") or not find_spec(f"{_REAL}.{rest}"):
            return None
        return ModuleSpec(name, self)  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        name = module.__name__
        sys.modules[name] = import_module(_REAL + name.removeprefix(_ALIAS))


def _name_is_ours() -> bool:
    try:
        spec = find_spec(_REAL)
    except ValueError:  # a module that someone made by hand
        return False
    return bool(spec and spec.origin and Path(spec.origin).resolve() == _SOURCE)


def _users_own() -> ModuleSpec | None:
    """What this name would be without permdec.

    Python prefers this package to a nearer folder with no __init__.py, and to all that lies later
    on the path. A folder with no Python in it is no rival.
    """
    elsewhere = [entry for entry in sys.path if not Path(entry, "permdec", "__init__.py").exists()]
    spec = PathFinder.find_spec(_ALIAS, elsewhere)
    if spec is None or spec.origin is not None:
        return spec
    folders = (Path(entry, _ALIAS) for entry in elsewhere)
    return spec if any(any(folder.rglob("*.py")) for folder in folders) else None


def _become(spec: ModuleSpec | None) -> None:
    assert spec is not None
    sys.modules[_ALIAS] = module = module_from_spec(spec)
    if spec.loader is not None:
        spec.loader.exec_module(module)


if _ALIAS == "app" and (_theirs := _users_own()):
    _become(_theirs)
elif _name_is_ours():
    sys.meta_path.insert(0, _Redirect())
    sys.modules[_ALIAS] = import_module(_REAL)
else:  # the other name is the user's own file, which must not run
    _become(spec_from_file_location(_ALIAS, _SOURCE))
