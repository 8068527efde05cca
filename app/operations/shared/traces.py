"""The steps of each method's trace, as the OpenAPI document describes them."""

from typing import Annotated, NotRequired

from typing_extensions import TypedDict

from .model import doc


class TraceStep(TypedDict):
    """One trial of permutation decoding."""

    sigma: Annotated[int | None, doc("k for σ_k, and null for the identity.")]
    shift: Annotated[int, doc("The index of the element of the PD-set: j for T^j.")]
    information_bits: Annotated[str, doc("The permuted word's symbols on the information set.")]
    syndrome_weight: Annotated[int, doc("Ones in the permuted word's syndrome.")]
    accepted: Annotated[bool, doc("Whether that weight is at most t.")]
    word: NotRequired[Annotated[str, doc("The permuted word as hex, for m ≤ 10.")]]
    syndrome: NotRequired[Annotated[str, doc("Its syndrome, a bit for each row of H, for m ≤ 8.")]]
    reencoded: NotRequired[Annotated[str, doc("The codeword with those symbols, for m ≤ 10.")]]
    difference: NotRequired[Annotated[str, doc("Where it differs from the word, for m ≤ 10.")]]


class TransformStep(TypedDict):
    """One value of the transform, for the method hadamard."""

    index: Annotated[int, doc("The linear function is the sum of x_i for the bits i of this.")]
    function: Annotated[str, doc("That function.")]
    value: Annotated[
        float | None,
        doc("The word's correlation with it; negative favours its complement. Null if too large."),
    ]
    largest: Annotated[bool, doc("Whether no value is larger in size.")]


class VoteStep(TypedDict):
    """The votes on one monomial, for the method reed. The top degree comes first."""

    monomial: Annotated[str, doc("The monomial.")]
    degree: Annotated[int, doc("Its number of variables.")]
    zeros: Annotated[int, doc("Votes for leaving it out.")]
    ones: Annotated[int, doc("Votes for putting it in.")]
    coefficient: Annotated[int | None, doc("The majority. A tie gives null, and ends the trace.")]
    votes: NotRequired[Annotated[str, doc("Each vote, by its flat's least element, for m ≤ 10.")]]


AnyStep = TraceStep | TransformStep | VoteStep
