"""Requests that carry one word or message."""

from typing import Annotated, Any

from pydantic import WithJsonSchema

from ..cache.recipe import Recipe
from ..coding.algebra.bits import Bits
from ..coding.errors import InputError
from ..formats.words import spell, unpack_words
from .choice import MethodChoice

BITS_SCHEMA = {"anyOf": [{"type": "string"}, {"type": "array", "items": {"enum": [0, 1]}}]}
# app.formats judges these, so that its messages reach the user in place of pydantic's.
Spelled = Annotated[Any, WithJsonSchema(BITS_SCHEMA)]


class WordRequest(MethodChoice):
    word: Spelled = None
    """The word, as hex, as bits, or as an array of 0 and 1."""
    codeword: Spelled = None
    """Another name for word."""

    def load(self) -> tuple[Recipe, Bits]:
        """The code, whose m the word may settle, and the word's bits."""
        if self.word is not None and self.codeword is not None:
            raise InputError("word and codeword are two names for one field; give only one")
        if self.word is None and self.codeword is None:
            raise InputError('word is missing; give it as hex or bits, as in {"word": "3368"}')
        spelling = spell(self.codeword if self.word is None else self.word)
        recipe = self.recipe(spelling.only_m() if self.m is None else None)
        return recipe, unpack_words(spelling.packed(recipe.m), recipe.m)[0]
