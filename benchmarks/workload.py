"""Words to decode, and rows for the table."""

import time

import numpy as np

from app.coding import Channel


def noisy_words(code, count):
    """Random codewords, and the same with `guarantee` errors anywhere, position 0 included."""
    messages = np.random.default_rng(code.m).integers(0, 2, (count, code.dimension))
    sent = code.encode(messages)
    return sent, Channel(code.length, errors=code.guarantee, seed=code.m).transmit(sent)


def as_hex(words):
    return [row.tobytes().hex() for row in np.packbits(words, axis=1)]


def ratio_row(what, detail, ratio, least):
    target = "" if least is None else f"{least}×"
    return what, f"{ratio:.3g}× ({detail})", target, None if least is None else ratio >= least


def best_time(work, repeats=5):
    times = []
    for _ in range(repeats):
        started = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - started)
    return min(times), result


def per_word(decode, words, expected, one_by_one=False):
    """Seconds a word, with every answer checked."""
    work = (lambda: [decode(word) for word in words]) if one_by_one else (lambda: decode(words))
    seconds, found = best_time(work)
    assert np.array_equal(found, expected)
    return seconds / len(words)
