"""The paper, written out slowly with dense matrices. It shares no code with permdec."""

import json
from functools import cache
from pathlib import Path

import numpy as np

MASKS = [11, 19, 37, 91, 131, 285, 529, 1135, 2053, 4331, 8219, 16553, 32821, 65581]


def vectors(name):
    return json.loads((Path(__file__).parents[1] / "vectors" / f"{name}.json").read_text())


def from_hex(text):
    return np.unpackbits(np.frombuffer(bytes.fromhex(text), np.uint8))


def from_binary(text):
    return np.array(list(text), dtype=np.uint8)


def as_hex(bits):
    return np.packbits(bits).tobytes().hex()


def every_word(length):
    return (np.arange(1 << length)[:, None] >> np.arange(length) & 1).astype(np.uint8)


def with_errors(word, positions):
    received = word.copy()
    received[list(positions)] ^= 1
    return received


@cache
def powers(m):
    found, x = [], 1
    for _ in range(2**m - 1):
        found.append(x)
        x = (x << 1) ^ (MASKS[m - 3] if x >> (m - 1) else 0)
    return found


def elements(m, ordering):
    return {
        "cyclic": [0, *powers(m)],
        "lexicographic": list(range(2**m)),
        "ascending": [*powers(m), 0],
        "descending": [*powers(m)[::-1], 0],
    }[ordering]


def satisfies(m, defining_set, words):
    """Whether Σ c(x)·x^s is zero for each s, for words in cyclic order."""
    n, table = 2**m - 1, np.array(powers(m))
    good = np.ones(len(words), bool)
    for s in defining_set:
        values = np.append(int(s == 0), table[np.arange(n) * s % n])
        good &= np.bitwise_xor.reduce(words * values, axis=1) == 0
    return good


def dense_parity_check(m, defining_set, ordering, positions):
    """H from the defining set, row-reduced to the identity outside `positions`."""
    n, log = 2**m - 1, {x: i for i, x in enumerate(powers(m))}
    rows = []
    for s in defining_set:
        values = [powers(m)[log[x] * s % n] if x else int(s == 0) for x in elements(m, ordering)]
        rows += [[value >> bit & 1 for value in values] for bit in range(m)]
    matrix = np.array(rows, np.uint8)
    checks = [p for p in range(2**m) if p not in positions]
    for rank, column in enumerate(checks):
        pivot = rank + np.flatnonzero(matrix[rank:, column])[0]
        matrix[[rank, pivot]] = matrix[[pivot, rank]]
        others = [row for row in np.flatnonzero(matrix[:, column]) if row != rank]
        matrix[others] ^= matrix[rank]
    assert not matrix[len(checks) :].any()
    return matrix[: len(checks)]


def algorithm_ii_permutations(m, ordering):
    """Each trial's (σ, shift) and where it sends each position."""
    n, field = 2**m - 1, elements(m, ordering)
    position, log = {x: p for p, x in enumerate(field)}, {x: i for i, x in enumerate(powers(m))}
    shift_by_one = np.array([position[powers(m)[(log[x] + 1) % n] if x else 0] for x in field])
    for sigma in range(-1, n):
        goes_to = np.array([position[x ^ (powers(m)[sigma] if sigma >= 0 else 0)] for x in field])
        for shift in range(n):
            yield (sigma, shift), goes_to
            goes_to = shift_by_one[goes_to]


def literal_loop(parity_check, positions, t, permutations, received):
    """Return the accepted trial's label and codeword, or None twice, and every syndrome weight."""
    checks = [p for p in range(len(received)) if p not in positions]
    matrix, weights = parity_check.astype(np.float32), []
    for label, goes_to in permutations:
        word = np.empty_like(received)
        word[goes_to] = received
        syndrome = (matrix @ word).astype(int) % 2
        weights.append(int(syndrome.sum()))
        if weights[-1] <= t:
            word[checks] ^= syndrome.astype(np.uint8)
            return label, word[goes_to], weights
    return None, None, weights


def blocks_every_shift(m, exponents, error_exponents):
    n = 2**m - 1
    return len({(i - error) % n for i in exponents for error in error_exponents}) == n


def cover_exists(shape, modulus, count):
    """Plain backtracking: can `count` translates of the shape cover Z_modulus?"""
    tiles = [sum(1 << (x + offset) % modulus for x in shape) for offset in range(modulus)]

    def extend(bare, left):
        if bare == 0:
            return True
        if bare.bit_count() > left * len(shape):
            return False
        point = (bare & -bare).bit_length() - 1
        return any(extend(bare & ~tiles[(point - x) % modulus], left - 1) for x in shape)

    return count > 0 and extend((2**modulus - 1) & ~tiles[0], count - 1)


def cover_density(shape):
    """A lower bound (translates, points) on the density of any cover of the integers.

    Bit d of a window says that a translate starts d points back. `cost` is the fewest translates
    that lead to each window. If `steps` further points add exactly `gain` to every entry, they
    go on doing so for ever.
    """
    windows = np.arange(2 << max(shape))
    price = np.where(windows & sum(1 << d for d in shape), windows & 1, 10_000).astype(np.int16)
    allowed = price < 10_000
    cost, earlier, steps = np.zeros(len(windows), np.int16), None, 0
    for step in range(1, 2000):
        cost = np.repeat(cost.reshape(2, -1).min(axis=0), 2) + price
        steps += 1
        gain = 0 if earlier is None else int(cost[-1] - earlier[-1])
        if gain and ((cost - earlier == gain) | ~allowed).all():
            return gain, steps
        if step % 100 == 0:
            earlier, steps = cost, 0
    raise AssertionError("the costs never settled")


def truth_table_rows(m):
    """1, x_0, …, x_(m-1), with position j holding the point whose bits are j."""
    x = np.arange(2**m)
    return np.array([np.ones_like(x), *(x >> i & 1 for i in range(m))], np.uint8)


def scrambled_generator(m, rng):
    """A generator matrix of R(1,m) with a random basis and a random order of columns."""
    rows = truth_table_rows(m)[:, rng.permutation(2**m)]
    for _ in range(4 * m):
        first, second = rng.choice(m + 1, 2, replace=False)
        rows[first] ^= rows[second]
    return rows


def worst_for_complete(m, translate=-1):
    """t errors by element: those where x0·x1 = 1, a quarter of every translate, but for one.

    The clean points of a spoilt translate lie in a hyperplane, so they hold no affine basis.
    """
    errors = (np.arange(2**m) & 3 == 3).astype(np.uint8)
    free = next(j for j in range(2, 6) if j * (j + 1) // 2 >= min(m, 15))
    errors[(translate % 2 ** (m - free)) << free ^ 1 << free ^ 3] = 0
    return errors
