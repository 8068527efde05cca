"""The PD-sets by name."""

from collections.abc import Callable
from typing import Literal

from ..codes.code import Code
from ..errors import one_of
from .classical import HammingTranslations, Minimal, Translations
from .complete import Complete
from .pdset import PDSet
from .shifts import Shifts

PDSetKind = Literal["shifts", "translations", "hamming", "minimal", "complete"]

_KINDS: dict[str, Callable[[Code], PDSet]] = {
    each.kind: each for each in (Shifts, Translations, HammingTranslations, Minimal, Complete)
}


def make_pdset(code: Code, kind: PDSetKind) -> PDSet:
    one_of("pdset", kind, tuple(_KINDS))
    return _KINDS[kind](code)
