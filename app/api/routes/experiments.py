"""Noise and simulations."""

from fastapi import APIRouter, Request, Response
from starlette.requests import ClientDisconnect

from ...operations.experiments import (
    ChannelAnswer,
    ChannelRequest,
    Experiment,
    SimulateAnswer,
    SimulateRequest,
    corrupt,
)
from ..exchange import DirectRoute, Exchange, json_response
from ..schemas import documented

router = APIRouter(tags=["Experiments"], route_class=DirectRoute)

CHANNEL_EXAMPLE: dict[str, object] = {"word": "bb28", "errors": 3, "seed": 1}
SIMULATE_EXAMPLE: dict[str, object] = {"m": 4, "errors": [3, 5], "words": 200, "seed": 1}


@router.post("/channel", **documented(ChannelAnswer, body=ChannelRequest, example=CHANNEL_EXAMPLE))
async def channel(request: Request) -> Response:
    """Add errors to a word: an exact number, with a probability, or at given positions."""
    exchange = Exchange(request)
    body = await exchange.body(ChannelRequest, bare="word")
    heavy = exchange.ticket.has_place
    recipe, word = await exchange.do(body.load, heavy=heavy)
    decoder = await exchange.service.decoder(recipe)
    return await exchange.answer(lambda: corrupt(body, decoder, word), heavy=heavy)


@router.post(
    "/simulate", **documented(SimulateAnswer, body=SimulateRequest, example=SIMULATE_EXAMPLE)
)
async def simulate(request: Request) -> Response:
    """Send seeded random codewords through a channel, and count what the decoder makes of them.

    By default words × points × 2^m may be at most 2^28, with m below 6 counted as 6.
    """
    exchange = Exchange(request)
    body = await exchange.body(SimulateRequest)
    decoder = await exchange.service.decoder(body.recipe())
    experiment = await exchange.do(lambda: Experiment(body, decoder))
    experiment.check_limits(exchange.settings)
    async for _ in exchange.ticket.iterate(experiment.steps()):
        if await request.is_disconnected():
            raise ClientDisconnect
    return json_response(experiment.answer())
