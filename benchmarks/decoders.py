"""The library against komm."""

import komm
import numpy as np

from app.cache.decoders import DecoderCache
from app.cache.recipe import Recipe
from app.coding import AffineInvariantCode, PermutationDecoder, ReedMullerCode
from app.coding.algebra.field import EVERY_M, conway_field, field_of
from app.coding.codes.infosets import decompositions
from benchmarks.adversary import hard_error_patterns
from benchmarks.workload import best_time, noisy_words, per_word, ratio_row

BATCH_TARGETS = {6: 3, 8: 10} | dict.fromkeys(range(10, 17), 20)
LARGEST_EXHAUSTIVE = 10  # above it komm's exhaustive decoder only falls further behind


def komm_time(code, sent, received, one_by_one):
    """The faster of komm's decoders, given the same words in its own order and type."""
    order = np.argsort(field_of(code.m).cyclic)
    sent, received = (np.ascontiguousarray(w[:, order], dtype=int) for w in (sent, received))
    peer = komm.ReedMullerCode(1, code.m)
    # komm's message is the linear coefficients, and then the constant.
    messages = np.column_stack([sent[:, 1 << np.arange(code.m)] ^ sent[:, :1], sent[:, 0]])
    kinds = [komm.ReedDecoder] + [komm.ExhaustiveCodewordDecoder] * (code.m <= LARGEST_EXHAUSTIVE)
    return min(per_word(kind(peer).decode, received, messages, one_by_one) for kind in kinds)


def against_komm():
    for one_by_one in (False, True):
        for m in EVERY_M:
            code = ReedMullerCode(m)
            decoder = PermutationDecoder(code)
            count = 500 if one_by_one else max(500, min(20_000, 2**24 >> m))
            sent, received = noisy_words(code, count)
            messages = sent[:, code.positions]
            ours = per_word(
                lambda w, d=decoder: d.decode(w).message, received, messages, one_by_one
            )
            # komm's time hardly depends on the word, so where it is slow it gets fewer.
            share = max(16, min(count, 2**20 >> m))
            theirs = komm_time(code, sent[:share], received[:share], one_by_one)
            yield ratio_row(
                f"{'One word a call' if one_by_one else 'Batch'}, m = {m}, against komm",
                f"{ours * 1e6:.2f} µs against {theirs * 1e6:.1f} µs a word",
                theirs / ours,
                3 if one_by_one else BATCH_TARGETS.get(m),
            )


def slowest_word():
    code = ReedMullerCode(16)
    decoder, (sent, received) = PermutationDecoder(code), noisy_words(code, 8)
    timings = []
    for name, errors in hard_error_patterns(code):
        seconds, result = best_time(lambda errors=errors: decoder.decode(sent[0] ^ errors))
        assert result.decoded == (errors.sum() <= code.t)
        assert not result.decoded or np.array_equal(result.codeword, sent[0])
        timings.append((seconds, name))
    (seconds, name), theirs = max(timings), komm_time(code, sent, received, one_by_one=True)
    measured = f"{seconds / theirs:.2f} of komm's ordinary word ({seconds * 1e3:.1f} ms: {name})"
    yield "Slowest word at m = 16", measured, "at most 3", seconds <= 3 * theirs

    hopeless, timings = np.random.default_rng(0).integers(0, 2, 256), []
    for distance in (9, 15, 31, 63, 95):
        general = PermutationDecoder(AffineInvariantCode.bch(8, designed_distance=distance))
        seconds, result = best_time(lambda general=general: general.decode(hopeless), repeats=2)
        assert not result.decoded
        timings.append(seconds)
    yield (
        "Hopeless word, BCH at m = 8",
        f"{max(timings) * 1e3:.0f} ms",
        "under 1 s",
        max(timings) < 1,
    )


def cold_builds():
    recipes = [Recipe(m, each.r1) for m in EVERY_M for each in decompositions(m)]
    recipes += [
        Recipe(m, ReedMullerCode(m, infoset="searched").r1, infoset="searched") for m in EVERY_M
    ]
    recipes += [
        Recipe(16, 65535, pdset=kind) for kind in ("translations", "hamming", "minimal", "complete")
    ]
    recipes += [Recipe(16, 257, method=method, pdset=None) for method in ("hadamard", "reed")]
    recipes += [
        Recipe(8, 255, defining_set=AffineInvariantCode.reed_muller(8, rho=rho).defining_set)
        for rho in range(8)
    ]

    def build(recipe):
        conway_field.cache_clear()
        decompositions.cache_clear()
        return DecoderCache(0).get(recipe)

    worst = max(best_time(lambda recipe=recipe: build(recipe), repeats=1)[0] for recipe in recipes)
    yield (
        f"Slowest cold build of {len(recipes)} codes",
        f"{worst:.3f} s",
        "under 0.2 s",
        worst < 0.2,
    )
