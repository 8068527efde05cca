"""The question that reads s and the guarantee off a decomposition 2^m - 1 = r1·r2."""

from functools import partial
from math import ceil, gcd

from ...coding import ReedMullerCode
from .dice import Dice
from .forms import NUMBER
from .question import Blank, Question

# Links and sheets hold only a seed, so this list must never change.
_DECOMPOSITIONS = [
    (m, r1)
    for m in range(8, 13)
    for n in [2**m - 1]
    for r1 in range(3, n)
    if n % r1 == 0 and gcd(r1, n // r1) == 1
]


def read_off_s(dice: Dice) -> Question:
    """Four divisions, with numbers of at most four digits."""
    m, r1 = dice.choice(_DECOMPOSITIONS)
    code = ReedMullerCode(m, r1)
    r2, a, b = code.r2, code.a, m // code.a
    first, second = _count("A", r1, a, r2, b), _count("B", r2, b, r1, a)
    in_s = partial(_in_s, counts=(first.solution, second.solution))
    in_guarantee = partial(_in_guarantee, s=code.s, t=code.t)
    return Question(
        "Read off s",
        f"R(1,{m}) corrects t = {code.t} errors. Its {r1 * r2} shifts form a grid of r1 × r2 = "
        f"{r1} × {r2} cells, and one error spoils a box of a × b = {a} × {b} of them. Find s, the "
        "most errors that always leave a shift free. How many is the decoder sure to correct?",
        "Write up(x) for x rounded up. To spoil every shift, the errors' boxes must cover the "
        "grid. A line of r1 cells needs up(r1/a) boxes. There are r2 such lines and a box meets b "
        "of them, so a cover needs A = up(r2 × up(r1/a) / b) boxes. Counted the other way, it "
        "needs B = up(r1 × up(r2/b) / a). It is a theorem that the larger count is enough, so s "
        "is one less. The guarantee is the smaller of s and t.",
        (
            first,
            second,
            Blank("s", "s", NUMBER, code.s, in_s),
            Blank("guarantee", "Guarantee", NUMBER, code.guarantee, in_guarantee),
        ),
        f"#view=explore&m={m}&r1={r1}",
    )


def _count(label: str, cells: int, along: int, lines: int, across: int) -> Blank[int]:
    """The boxes that `lines` lines of `cells` cells need, if a box is `along` by `across`."""
    each = ceil(cells / along)

    def diagnose(typed: int) -> str:
        if typed in (lines * each // across, ceil(lines * (cells // along) / across)):
            return "You rounded down. Part of a box still takes a whole error, so round up."
        if typed == ceil(lines * cells / (along * across)):
            return f"Round {cells}/{along} up first, before you multiply by {lines}."
        if typed == lines * each:
            return f"One box serves {across} lines, so divide by {across}."
        return (
            f"One line needs up({cells}/{along}) = {each} of the boxes. Multiply that by {lines}, "
            f"divide by {across}, and round up."
        )

    return Blank(label, label, NUMBER, ceil(lines * each / across), diagnose)


def _in_s(typed: int, counts: tuple[int, int]) -> str:
    if typed == max(counts):
        return "That many errors can spoil every shift. s is one less."
    if typed in (min(counts), min(counts) - 1):
        return "A cover must meet both counts, so start from the larger of A and B."
    return "Take the larger of A and B, and subtract 1."


def _in_guarantee(typed: int, s: int, t: int) -> str:
    if typed == s:
        return f"The shifts clear that many, but the code corrects only t = {t}."
    if typed == t:
        return "The code could correct that many, but the shifts are only sure to clear s."
    return f"Take the smaller of s and t = {t}."
