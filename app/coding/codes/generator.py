"""From a user's generator matrix of R(1,m) to the layout that it stands for."""

from dataclasses import replace

import numpy as np

from ..algebra.bits import Bits, to_integer
from ..algebra.field import EVERY_M, MAX_M, MIN_M, field_of
from ..algebra.linear import dependency, row_reduce
from ..algebra.text import hex_text
from ..errors import InputError, counted, listed
from .layout import Layout, layout_of_elements, named_layout

_MAX_M_WRITTEN_OUT = 6


def layout_of_generator(matrix: Bits, polynomial: str | int | None = None) -> Layout:
    """Position 0 is 0, and each column that is affinely new is the next of 1, α, α², …

    >>> from ..reading.arguments import as_matrix
    >>> layout = layout_of_generator(as_matrix("generator", "ff,f0,cc,aa"))
    >>> layout.ordering, layout.basis[1].tolist()
    ('lexicographic', [1, 0, 0, 1])
    """
    m = m_of_generator(matrix)
    if rows := dependency([to_integer(row) for row in matrix]):
        which = listed((row + 1 for row in rows), "and")
        fault = f"rows {which} add up to zero" if len(rows) > 1 else f"row {which} is zero"
        raise InputError(f"generator has dependent rows: counting from 1, {fault}; check them")
    # Less the first column, the rows span the linear functions, and reduce to x_0, x_1, …
    linear = matrix ^ matrix[:, :1]
    variables, pivots = row_reduce(linear)
    if len(pivots) != m:
        raise InputError(
            f"generator does not give R(1,{m}): no sum of its rows is the all-ones word; "
            "check for a mistyped bit"
        )
    elements = (1 << np.arange(m)) @ variables
    if (counts := np.bincount(elements)).max() > 1:
        first, second = np.flatnonzero(elements == counts.argmax())[:2]
        raise InputError(
            f"generator does not give R(1,{m}): its columns must be distinct, but those at "
            f"positions {first} and {second} are equal; check for a mistyped bit"
        )
    field = field_of(m, polynomial)
    named = (named_layout(field, "cyclic"), named_layout(field, "lexicographic"))
    known = [layout for layout in named if np.array_equal(layout.elements, elements)]
    layout = known[0] if known else layout_of_elements(field, "generator", elements)
    basis = np.hstack([matrix[:, :1], linear[:, pivots]])
    return replace(layout, encoding="generator", basis=basis)


def m_of_generator(matrix: Bits) -> int:
    rows, columns = map(int, matrix.shape)
    if rows - 1 in EVERY_M and columns == 1 << (rows - 1):
        return rows - 1
    if columns - 1 in EVERY_M and rows == 1 << (columns - 1):
        advice = f"swap its rows and columns, to get {columns} rows of {rows} bits"
        if columns - 1 <= _MAX_M_WRITTEN_OUT:
            advice += f": {','.join(map(hex_text, matrix.T))}"
        raise InputError(f"generator is transposed, with {rows} rows of {columns} bits; {advice}")
    advice = f"R(1,m) needs m + 1 rows of 2^m bits, with m from {MIN_M} to {MAX_M}"
    if (m := columns.bit_length() - 1) in EVERY_M and columns == 1 << m:
        advice = f"R(1,{m}) needs {m + 1} rows, and one of them is often all ones"
    elif columns.bit_length() in EVERY_M and columns & (columns + 1) == 0:
        advice += ", so a punctured code needs its parity column back"
    raise InputError(f"generator has {counted(rows, 'row')} of {counted(columns, 'bit')}; {advice}")
