"""Each method that works on any information set, as a function of a code."""

from app.coding import HadamardDecoder, PermutationDecoder, ReedDecoder

ANY_INFOSET = {
    "algorithm2": PermutationDecoder,
    "complete": lambda code: PermutationDecoder(code, pdset="complete"),
    "hadamard": HadamardDecoder,
    "reed": ReedDecoder,
}
