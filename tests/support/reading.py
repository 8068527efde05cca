"""A body read as a batch route reads it."""

import numpy as np

from app.formats.batch import read_batch, read_messages
from app.formats.files import Entry, read_words
from app.formats.json_text import read_json_batch


def entries(text, read_as="auto", name="word", length=None):
    """The entries of a file, each of whose lines must be accounted for once."""
    if (parsed := read_json_batch(text, 8, 1000)) is not None:
        return [Entry(line, value) for line, value in enumerate(parsed, 1)]
    found = read_words(text, 1000, read_as, name, length)
    numbers = [*{entry.line for entry in found.entries}, *(line for line, _ in found.skipped)]
    lines = text.replace("\r\n", "\n").replace("\r", "\n").removesuffix("\x1a").lstrip("\ufeff")
    assert sorted(numbers) == list(range(1, lines.count("\n") + 1 + (lines[-1:] not in "\n")))
    return found.entries


def words(text, m=None, read_as="auto"):
    return read_batch(entries(text, read_as, length=m and 2**m), m, read_as)


def messages(text, length=None, read_as="auto"):
    return read_messages(entries(text, read_as, "message", length), length, read_as)


def bits_of(batch):
    assert batch.faults == [None] * len(batch.faults)
    return batch.rows(slice(None)).bits.tolist()


def hex_or_faults(batch):
    rows = iter(batch.rows(slice(None)).bits)
    return [fault or np.packbits(next(rows)).tobytes().hex() for fault in batch.faults]
