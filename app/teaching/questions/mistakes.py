"""Where a wrong answer about R(1,4) went wrong. The usual slips are recognised by name."""

from ...coding.errors import listed
from . import by_hand
from .by_hand import CODE, GENERATOR, INFORMATION_SET, SHIFTS

_NO_SUCH_SHIFT = f"The shifts are T^0 to T^{SHIFTS[-1]}, so j is at most {SHIFTS[-1]}."


def in_encoding(typed: str, message: str) -> str:
    rows = [GENERATOR[row] for row in by_hand.ones(message)]
    if typed == by_hand.with_ones(position for row in rows for position in by_hand.ones(row)):
        return "You took 1 + 1 to be 1. Add modulo 2, so that 1 + 1 = 0."
    if by_hand.trial(typed).weight == 0:
        return (
            f"That is the codeword of {by_hand.information(typed)}, which takes "
            f"{_rows(by_hand.information(typed))} of G. You need {_rows(message)}."
        )
    where = _first_wrong(typed, by_hand.encode(message))
    return f"{where} Add that column of {_rows(message)} again."


def in_reading(typed: str, word: str, name: str) -> str:
    """For information symbols, read from the word that is called `name`."""
    if typed == word[: len(typed)]:
        return f"Those are the first five bits. Read positions {listed(INFORMATION_SET, 'and')}."
    index = by_hand.differences(typed, by_hand.information(word))[0]
    return (
        f"The {('first', 'second', 'third', 'fourth', 'fifth')[index]} bit is wrong. Read it at "
        f"position {INFORMATION_SET[index]} of the {name}, counting from 0."
    )


def in_weight(typed: int, word: str) -> str:
    trial = by_hand.trial(word)
    count = "Count the positions where the word and its re-encoding differ."
    if typed == CODE.length - trial.weight:
        return f"That is how many positions agree. {count}"
    if typed in (word.count("1"), trial.reencoded.count("1")):
        return f"That is how many ones there are in one of the two words. {count}"
    return f"That is too {'many' if typed > trial.weight else 'few'}. {count}"


def in_verdict(typed: bool) -> str:
    if typed:
        return f"A trial is accepted only if the weight is at most t = {CODE.t}."
    return f"A trial is rejected only if the weight is above t = {CODE.t}."


def in_clearing(typed: int, errors: list[int]) -> str:
    if typed not in SHIFTS:
        return _NO_SUCH_SHIFT
    if caught := by_hand.caught(errors, typed):
        return (
            f"After T^{typed}, the error from position {caught[0]} is at position "
            f"{by_hand.move(caught[0], typed)}, which is in the information set."
        )
    return f"T^{typed} does clear the information set, but an earlier shift does too."


def in_landing(typed: tuple[int, ...], errors: list[int], shift: int) -> str:
    if len(typed) != len(errors):
        return f"There are {len(errors)} errors, so give {len(errors)} positions."
    if not all(0 < position < CODE.length for position in typed):
        return "After position 15 comes position 1. A shift moves nothing to 0, or past 15."
    if list(typed) == sorted(by_hand.move(error, -shift) for error in errors):
        return "You moved the errors to the left. T moves them to the right."
    for other in SHIFTS:
        if list(typed) == sorted(by_hand.move(error, other) for error in errors):
            return f"That is where T^{other} takes them, and it is not the first shift to clear."
    lost = next(error for error in errors if by_hand.move(error, shift) not in typed)
    return f"Follow the error at position {lost} again: it moves j places to the right."


def in_stopping(typed: int, received: str) -> str:
    if typed not in SHIFTS:
        return _NO_SUCH_SHIFT
    trial = by_hand.trial(by_hand.shifted(received, typed))
    if trial.accepted:
        return f"T^{typed} would be accepted, but an earlier shift is. The first trial has j = 0."
    return (
        f"After T^{typed} the information symbols are {trial.information}. Their codeword differs "
        f"from the shifted word in {trial.weight} positions, so that trial is rejected."
    )


def in_undoing(typed: str, received: str, sent: str, shift: int) -> str:
    if typed == by_hand.shifted(sent, shift):
        return "That is the accepted re-encoding. Undo the shift: move it back to the left."
    if typed == by_hand.shifted(sent, 2 * shift):
        return "You shifted to the right again. To undo the shift, move to the left."
    if typed == received:
        return "That is the received word, with its errors still in it."
    if by_hand.trial(typed).weight == 0:
        return (
            f"That is a codeword, but it differs from the received word in "
            f"{len(by_hand.differences(typed, received))} positions, and at most {CODE.t} may."
        )
    return f"That is not a codeword. {_first_wrong(typed, sent)}"


def in_message(typed: str, received: str, sent: str, shift: int) -> str:
    if typed == by_hand.information(by_hand.shifted(sent, shift)):
        return "Those are the accepted trial's symbols. Undo the shift before you read the message."
    if typed == by_hand.information(received):
        return "You read the received word, which has errors. Read the corrected codeword."
    return in_reading(typed, sent, "codeword")


def _rows(message: str) -> str:
    numbers = [row + 1 for row in by_hand.ones(message)]
    return f"row{'s' * (len(numbers) > 1)} {listed(numbers, 'and')}" if numbers else "no row"


def _first_wrong(typed: str, right: str) -> str:
    first, *others = by_hand.differences(typed, right)
    if others:
        return f"{1 + len(others)} bits are wrong, and the first is at position {first}."
    return f"One bit is wrong, at position {first}."
