"""Looking for information sets of R(1,m) with a larger proved s."""

import random
from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction
from math import ceil

import numpy as np

from app.coding.covers import Budget, OutOfBudgetError, find_cover
from app.coding.field import checked_m, field_of
from app.coding.infosets import InformationSet, ceil_div, divisors, order_of_two, paper_set
from app.coding.linear import dependency
from app.coding.searched import coset_set
from app.coding.windows import MAX_SPAN, Walk

_SMALL_GROUP = 64
_WORK_PER_CANDIDATE = 10**9
_PATIENCE = 150


def search(m: int, seed: int) -> Iterator[InformationSet | None]:
    """Try candidates for ever. After each, yield it if it is the best so far, and else None.

    The candidates depend on the seed alone, so a time limit only decides how far it gets.
    """
    field = field_of(checked_m(m))
    rng = random.Random(seed)
    climbs = {r1: _climb(r1, order_of_two(r1), rng) for r1 in divisors(field.n)[1:]}
    best = paper_set(m).s
    while True:
        # The best covers seen waste about half of each translate, so a subgroup is worth a
        # turn while a cover that bad would beat the record.
        hopeful = [r1 for r1 in climbs if _reach(m, r1) > best] or list(climbs)
        for r1 in hopeful:
            subset, cover = next(climbs[r1])
            found = coset_set(m, r1, subset, cover)
            if found.s > best and not dependency(field.powers[list(found.exponents)].tolist()):
                best = found.s
                yield found
            else:
                yield None


def _reach(m: int, r1: int) -> int:
    a = order_of_two(r1)
    return coset_set(m, r1, (), min(r1 - a + 1, ceil_div(2 * r1, a))).s


def _climb(r1: int, a: int, rng: random.Random) -> Iterator[tuple[tuple[int, ...], int]]:
    """Move one point of a subset at a time, and keep each move that does not ease its covers."""
    while True:
        width = r1 if r1 <= _SMALL_GROUP else rng.randint(min(a + 2, MAX_SPAN), MAX_SPAN) + 1
        current, score, stale = rng.sample(range(width), a), Fraction(0), 0
        while stale < _PATIENCE:
            moved = rng.sample(current, a - 1)
            moved.append(rng.choice([x for x in range(width) if x not in moved]))
            subset = tuple(sorted(x - min(moved) for x in moved))
            bound = _proved_cover(subset, r1)
            stale = 0 if bound > score else stale + 1
            if bound >= score:
                current, score = moved, bound
            yield subset, ceil(bound)


def _proved_cover(subset: tuple[int, ...], r1: int) -> Fraction:
    shape, budget = np.array(subset, np.intp), Budget(_WORK_PER_CANDIDATE)
    if r1 > _SMALL_GROUP:
        return r1 * Walk(shape, budget).density
    count = ceil_div(r1, len(subset))
    with suppress(OutOfBudgetError):
        while find_cover(shape, r1, count, budget) is None:
            count += 1
    return Fraction(count)
