"""Noise, simulations and transmissions."""

from fastapi import APIRouter, Request, Response

from ...operations.corrupt import (
    ChannelAnswer,
    ChannelBatchAnswer,
    ChannelBatchOptions,
    ChannelBatchRequest,
    ChannelRequest,
    CorruptBatch,
    CorruptWord,
)
from ...operations.simulate import Simulate, SimulateAnswer, SimulateRequest
from ...operations.transmit import Transmit, TransmitAnswer, TransmitRequest
from ..direct import DirectRoute
from ..dispatch import respond
from ..schemas import documented

router = APIRouter(tags=["Experiments"], route_class=DirectRoute)

CHANNEL_EXAMPLE: dict[str, object] = {"word": "bb28", "errors": 3, "seed": 1}
WORDS_EXAMPLE: dict[str, object] = {"words": ["bb28", "bb28"], "errors": 3, "seed": 1}
SIMULATE_EXAMPLE: dict[str, object] = {"m": 4, "errors": [3, 5], "words": 200, "seed": 1}
TRANSMIT_EXAMPLE: dict[str, object] = {"text": "Hello from Mars", "probability": 0.05, "seed": 1}


@router.post("/channel", **documented(ChannelAnswer, body=ChannelRequest, example=CHANNEL_EXAMPLE))
async def channel(request: Request) -> Response:
    """Add errors to a word: by number, probability or position, or as Gaussian noise."""
    return await respond(request, CorruptWord)


@router.post(
    "/channel/batch",
    **documented(
        ChannelBatchAnswer,
        query=ChannelBatchOptions,
        body=ChannelBatchRequest,
        example=WORDS_EXAMPLE,
        also_answers=("text/csv",),
    ),
)
async def channel_batch(request: Request) -> Response:
    """Add fresh errors to each of many words. The body may also be a file of words."""
    return await respond(request, CorruptBatch)


@router.post(
    "/simulate", **documented(SimulateAnswer, body=SimulateRequest, example=SIMULATE_EXAMPLE)
)
async def simulate(request: Request) -> Response:
    """Send seeded random codewords through a channel, and count what the decoder makes of them.

    By default words × points × 2^m may be at most 2^28, with m below 6 counted as 6.
    """
    return await respond(request, Simulate)


@router.post(
    "/transmit", **documented(TransmitAnswer, body=TransmitRequest, example=TRANSMIT_EXAMPLE)
)
async def transmit(request: Request) -> Response:
    """Send text or bytes through a channel, with the code and without.

    The bytes are cut into messages, top bit first. The limit is that of a simulation.
    """
    return await respond(request, Transmit)
