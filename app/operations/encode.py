"""Encoding a message."""

from typing import Annotated

from ..cache.recipe import Recipe
from ..coding.algebra.bits import Bits
from ..coding.algebra.field import EVERY_M, MAX_M, MIN_M
from ..coding.codes.code import Encoding
from ..coding.decoders.decoder import Decoder
from ..coding.errors import InputError
from ..formats.words import read_message, to_hex
from .choice import Answer, MethodChoice
from .model import doc
from .words import Spelled


class EncodeRequest(MethodChoice):
    """A message to encode."""

    message: Spelled
    """The message as a string of bits, m + 1 of them for R(1,m)."""
    encoding: Encoding = "systematic"
    """systematic: the symbols on the information set. polynomial: (u0, u1, …, um)."""

    def load(self) -> tuple[Recipe, Bits]:
        message = read_message(self.message)
        if self.m is not None or not self.is_first_order:
            return self.recipe(), message
        if len(message) - 1 not in EVERY_M:
            raise InputError(
                f"message has {len(message)} bits, but R(1,m) takes m + 1; "
                f"give {MIN_M + 1} to {MAX_M + 1} bits, leading zeros included"
            )
        return self.recipe(len(message) - 1), message


class EncodeAnswer(Answer):
    """An encoded message."""

    codeword: Annotated[str, doc("The codeword as hex, with position 0 as the top bit.")]


def encode(request: EncodeRequest, decoder: Decoder, message: Bits) -> EncodeAnswer:
    code = decoder.code
    if len(message) != code.dimension:
        raise InputError(
            f"message has {len(message)} bits, but this code has dimension {code.dimension}; "
            f"give exactly {code.dimension}, leading zeros included"
        )
    codeword = code.encode(message, encoding=request.encoding)
    return {"code": request.summary(decoder), "codeword": to_hex(codeword)}
