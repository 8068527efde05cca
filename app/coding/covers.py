"""Covering Z_r by translates of a shape: exhaustive proofs, and heuristics that find covers."""

from dataclasses import dataclass

import numpy as np

from app.coding.bits import Indices, Packed, pack

MAX_EXHAUSTIVE_MODULUS = 256
_STATES_AT_ONCE = 4096


@dataclass
class Budget:
    """Work that may still be done, in units of about a nanosecond.

    Counting work, not time, makes an answer the same on every machine.
    """

    left: int
    whole: "Budget | None" = None

    def spend(self, work: int) -> bool:
        """Take `work` from this budget, and from the one it is a share of, if that much is left."""
        if work > self.left:
            return False
        self.left -= work
        return self.whole is None or self.whole.spend(work)

    def share(self, fraction: float) -> "Budget":
        return Budget(int(self.left * fraction), self)


def coverage(shape: Indices, modulus: int, offsets: Indices) -> Indices:
    """How often the translates shape + offset cover each point."""
    return np.bincount(((offsets[:, None] + shape) % modulus).ravel(), minlength=modulus)


def cover_exists(shape: Indices, modulus: int, count: int, budget: Budget) -> bool | None:
    """Whether `count` translates can cover Z_modulus, or None if the budget ran out first.

    One translate can be fixed. Some translate must then cover the lowest bare point, and each is
    tried; a branch ends when the translates left could not cover the bare points even if disjoint.

    >>> [cover_exists(np.array([0, 1, 3]), 6, count, Budget(10**6)) for count in (2, 3)]
    [False, True]
    """
    points = np.arange(modulus)
    spared = np.ones((modulus, modulus), np.uint8)
    spared[points[:, None], (points[:, None] + shape) % modulus] = 0
    spared_by = pack(spared).T  # limbs come first, so that NumPy's inner loops are long
    spared_through = spared_by[:, (points - shape[:, None]) % modulus]
    limbs = len(spared_by)

    stack: list[tuple[Packed, int]] = [(spared_by[:, :1], count - 1)]
    if len(shape) == modulus:
        return count > 0
    while stack:
        bare, left = stack.pop()
        if not budget.spend(30_000 + 6 * bare.size * len(shape)):
            return None
        after = (spared_through.take(_lowest_bit(bare), axis=2) & bare[:, None]).reshape(limbs, -1)
        sizes = np.bitwise_count(after).sum(axis=0, dtype=np.uint16)
        if left > 0 and not sizes.all():
            return True
        alive = after.compress(sizes <= max(0, left - 1) * len(shape), axis=1)
        starts = range(0, alive.shape[1] if left > 1 else 0, _STATES_AT_ONCE)
        stack += [(alive[:, start : start + _STATES_AT_ONCE], left - 1) for start in starts]
    return False


def _lowest_bit(sets: Packed) -> Indices:
    zeros = np.bitwise_count(~sets & (sets - np.uint64(1))).astype(np.intp)
    lowest: Indices = zeros[-1]
    for limb in zeros[-2::-1]:
        lowest = np.where(limb < 64, limb, 64 + lowest)
    return lowest


def greedy_cover(shape: Indices, modulus: int, start: Indices | None = None) -> Indices:
    """Extend some translates to a cover, taking first those that cover the most bare points."""
    offsets = [] if start is None else start.tolist()
    bare = coverage(shape, modulus, np.array(offsets, np.intp)) == 0
    for wanted in range(len(shape), 0, -1):
        gains = sum(np.roll(bare, -point).astype(np.uint8) for point in shape)
        candidates = np.flatnonzero(gains >= wanted)
        for offset in candidates.tolist():
            points = (offset + shape) % modulus
            if np.count_nonzero(bare[points]) >= wanted:
                bare[points] = False
                offsets.append(offset)
    return np.array(offsets, np.intp)


def shrink_cover(
    shape: Indices, modulus: int, cover: Indices, floor: int, budget: Budget
) -> Indices:
    """Look for smaller covers, down to `floor` translates, by swapping one translate at a time.

    Points gain weight while they are bare, which drives the search out of dead ends.
    """
    best, offsets = cover, cover
    counts = coverage(shape, modulus, offsets)
    weights = np.ones(modulus, np.intp)
    while len(best) > floor and budget.spend(40_000 + 6 * len(offsets) * len(shape)):
        bare = np.flatnonzero(counts == 0)
        if not len(bare):
            best = offsets
        tiles = (offsets[:, None] + shape) % modulus
        losses = (weights * (counts == 1))[tiles].sum(axis=1)
        dropped = int(losses[: max(1, len(offsets) - 1)].argmin())  # spare the newest
        counts[tiles[dropped]] -= 1
        removed, offsets = offsets[dropped], np.delete(offsets, dropped)
        if len(bare):
            weights[bare] += 1
            choices = (bare[weights[bare].argmax()] - shape) % modulus
            points = (choices[:, None] + shape) % modulus
            gains = (weights[points] * (counts[points] == 0)).sum(axis=1) * (choices != removed)
            counts[points[gains.argmax()]] += 1
            offsets = np.append(offsets, choices[gains.argmax()])
    return best
