"""Soft decisions, Reed's decoder, the complete PD-set and the channels."""

from functools import partial

import komm
import numpy as np

from app.coding import (
    Channel,
    GaussianChannel,
    HadamardDecoder,
    PermutationDecoder,
    ReedDecoder,
    ReedMullerCode,
)
from benchmarks.decoders import komm_time
from benchmarks.workload import best_time, noisy_words, per_word, ratio_row
from tests.support.model import worst_for_complete


def in_komms_convention(m, count):
    code = ReedMullerCode(m, convention="komm")
    messages = np.random.default_rng(m).integers(0, 2, (count, m + 1))
    return code, komm.ReedMullerCode(1, m), messages


def against_komm(what, ours, theirs, target):
    return ratio_row(
        what, f"{ours * 1e6:.2f} µs against {theirs * 1e6:.1f} µs a word", theirs / ours, target
    )


def soft_decisions():
    for m, target in ((5, 2), (8, 5), (10, 25)):
        code, peer, messages = in_komms_convention(m, 2**21 >> m)
        channel = GaussianChannel(2**m, ebn0_db=3, rate=(m + 1) / 2**m, seed=m)
        values = channel.transmit(code.encode(messages))
        every = np.array(list(np.ndindex(*[2] * (m + 1))))
        likeliest = every[(values @ (1.0 - 2 * code.encode(every).T)).argmax(axis=1)]
        decoder = HadamardDecoder(code)
        ours = partial(per_word, lambda v, d=decoder: d.decode(soft=v).message, values, likeliest)
        exhaustive = komm.ExhaustiveCodewordDecoder(peer, input_type="soft")
        theirs = partial(per_word, exhaustive.decode, values, likeliest)
        # The sides take turns, as ours is so brief that one slow moment could cover all its runs.
        ours, theirs = map(min, zip(*((ours(), theirs()) for _ in range(5)), strict=True))
        # komm's soft Reed decoder is not maximum likelihood, so only its time is taken.
        reed = partial(komm.ReedDecoder(peer, input_type="soft").decode, values)
        theirs = min(theirs, best_time(reed, repeats=2)[0] / len(values))
        yield against_komm(f"Soft decisions, m = {m}, against komm", ours, theirs, target)


def majority_logic():
    for m in (8, 10):
        code, peer, messages = in_komms_convention(m, 2**21 >> m)
        words = Channel(code.length, errors=code.t, seed=m).transmit(code.encode(messages))
        decoder = ReedDecoder(code)
        ours = per_word(lambda w, d=decoder: d.decode(w).message, words, messages)
        theirs = per_word(komm.ReedDecoder(peer).decode, words.astype(int), messages)
        yield against_komm(f"Reed, m = {m}, against komm", ours, theirs, 5)


def complete_set():
    ratios = {}
    for m in range(8, 17):
        sent, _ = noisy_words(ReedMullerCode(m), 2**23 >> m)
        words = Channel(2**m, errors=2 ** (m - 2) - 1, seed=m).transmit(sent)
        complete, shifts = (
            per_word(lambda w, d=decoder: d.decode(w).codeword, words, sent)
            for decoder in (
                PermutationDecoder(ReedMullerCode(m, 2**m - 1), pdset="complete"),
                PermutationDecoder(ReedMullerCode(m)),
            )
        )
        ratios[m] = complete / shifts
    worst = max(ratios, key=ratios.get)
    measured = (
        f"{min(ratios.values()):.2f} to {ratios[worst]:.2f} (m = {worst}) of Algorithm II's time"
    )
    yield "`complete` with t errors, m = 8 to 16", measured, "at most 3", ratios[worst] <= 3

    code = ReedMullerCode(16, 2**16 - 1)
    decoder, (sent, received) = PermutationDecoder(code, pdset="complete"), noisy_words(code, 8)
    word = sent[0] ^ worst_for_complete(16)[code.field.cyclic]
    seconds, result = best_time(lambda: decoder.decode(word))
    assert np.array_equal(result.codeword, sent[0])
    theirs = komm_time(code, sent, received, one_by_one=True)
    measured = f"{seconds / theirs:.2f} of komm's ordinary word ({result.trials:,} trials)"
    yield "`complete` on its worst pattern, m = 16", measured, "at most 3", seconds <= 3 * theirs


def channels():
    code = ReedMullerCode(8)
    sent, received = noisy_words(code, 20_000)
    decoder = PermutationDecoder(code)
    decoding = per_word(lambda words: decoder.decode(words).codeword, received, sent)
    for name, channel in {
        "errors": Channel(256, errors=code.guarantee, seed=1),
        "probability": Channel(256, probability=0.17, seed=1),
        "ebn0_db": GaussianChannel(256, ebn0_db=3, rate=9 / 256, seed=1),
    }.items():
        seconds = best_time(lambda channel=channel: channel.transmit(sent))[0] / len(sent)
        measured = (
            f"{seconds / decoding:.2f} of Algorithm II's time ({seconds * 1e6:.2f} µs a word)"
        )
        yield f"The channel with `{name}`, m = 8", measured, "", None
