"""Short codes by brute force, with nothing from the package."""

from itertools import permutations
from math import comb

import numpy as np

from tests.support.model import every_word, from_binary


def matrix_of(rows):
    return np.array([from_binary(row) for row in rows])


def codewords(rows):
    return (every_word(len(rows)).astype(int) @ rows % 2).astype(np.uint8)


def rank(rows):
    basis = []
    for row in rows:
        number = int("".join(map(str, row)), 2)
        for other in basis:
            number = min(number, number ^ other)
        basis += [number] * (number > 0)
    return len(basis)


def is_automorphism(rows, permutation):
    moved = np.empty_like(rows)
    moved[:, permutation] = rows
    return rank([*rows, *moved]) == len(rows)


def group_order(rows):
    words = codewords(rows)
    places = 1 << np.array(list(permutations(range(rows.shape[1]))))
    return int(np.isin(places @ rows.T, words @ places[0]).all(axis=1).sum())


def clears(moves, information_set, length, s):
    """Whether any s errors are moved off the information set by one of the permutations."""
    patterns, last = np.zeros(1, np.uint64), np.array([-1])
    for _ in range(s):
        earlier, last = np.nonzero(last[:, None] < np.arange(length))
        patterns = patterns[earlier] | np.uint64(1) << last.astype(np.uint64)
    assert len(patterns) == comb(length, s)
    for onto in np.isin(moves, information_set):
        patterns = patterns[patterns & sum(1 << int(p) for p in np.flatnonzero(onto)) != 0]
    return not len(patterns)


def random_generator(rng, length, dimension):
    while rank(rows := rng.integers(0, 2, (dimension, length), np.uint8)) < dimension:
        pass
    return rows
