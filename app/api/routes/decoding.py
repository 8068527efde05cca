"""Encoding, and decoding a word or a batch."""

from collections.abc import AsyncIterator

from fastapi import APIRouter, Request, Response
from fastapi.responses import StreamingResponse

from ...formats.text import decode_text
from ...operations import decode as decoding
from ...operations import encode as encoding
from ...operations.batch import BatchAnswer, BatchJob, BatchOptions, BatchRequest, read_job
from ...operations.choice import check_trials
from ...operations.decode import DecodeAnswer, DecodeRequest
from ...operations.encode import EncodeAnswer, EncodeRequest
from ..exchange import DirectRoute, Exchange, json_response
from ..schemas import documented

router = APIRouter(tags=["Decoding"], route_class=DirectRoute)

_LIGHT_BATCH_BYTES = 4 << 10  # a few milliseconds of work, even with the shortest words

ENCODE_EXAMPLE: dict[str, object] = {"message": "10110"}
DECODE_EXAMPLE: dict[str, object] = {"word": "3368"}
BATCH_EXAMPLE: dict[str, object] = {"words": ["3368", "bb28"]}
FILE_EXAMPLE = "# a word on each line\n3368\nbb28\n"


@router.post(
    "/decode",
    **documented(DecodeAnswer, body=DecodeRequest, example=DECODE_EXAMPLE, text_example="3368"),
)
async def decode(request: Request) -> Response:
    """Decode one word. A word that cannot be decoded gets 200, with `status` failed.

    The body may also be the bare word, with any options in the query.
    """
    exchange = Exchange(request)
    body = await exchange.body(DecodeRequest, bare="word")
    recipe, word = await exchange.do(body.load, heavy=exchange.ticket.has_place)
    decoder = await exchange.service.decoder(recipe)
    answer = await exchange.do(
        lambda: decoding.decode(body, decoder, word, exchange.settings),
        heavy=body.trace or exchange.ticket.has_place or not body.is_first_order,
    )
    exchange.service.metrics.words(body.method, answer["status"]).inc()
    return json_response(answer)


@router.post(
    "/encode",
    **documented(EncodeAnswer, body=EncodeRequest, example=ENCODE_EXAMPLE, text_example="10110"),
)
async def encode(request: Request) -> Response:
    """Encode one message."""
    exchange = Exchange(request)
    body = await exchange.body(EncodeRequest, bare="message")
    recipe, message = await exchange.do(body.load, heavy=exchange.ticket.has_place)
    decoder = await exchange.service.decoder(recipe)
    return json_response(encoding.encode(body, decoder, message))


@router.post(
    "/decode/batch",
    **documented(
        BatchAnswer,
        query=BatchOptions,
        body=BatchRequest,
        example=BATCH_EXAMPLE,
        text_example=FILE_EXAMPLE,
        also_answers=("text/csv",),
    ),
)
async def decode_batch(request: Request) -> Response:
    """Decode many words. An unreadable word gets `status` invalid, and the rest are decoded.

    The body may also be a text file, with the options in the query: a word on each line, a row of
    bits for each word, or a table with a `word` column.
    """
    exchange = Exchange(request)
    data = await exchange.read()
    large = len(data) > _LIGHT_BATCH_BYTES
    if large:
        await exchange.ticket.take_lane("small batch")
    job = await exchange.do(lambda: _read_job(exchange, data), heavy=large)
    decoder = await exchange.service.decoder(job.recipe)
    check_trials(decoder, len(job), exchange.settings.max_trials)
    parts = job.write(decoder)
    media_type = "text/csv" if job.request.format == "csv" else "application/json"
    headers = {"X-Skipped-Lines": str(len(job.skipped))}

    def count_words() -> None:
        for status, count in job.counts.items():
            exchange.service.metrics.words(job.request.method, status).inc(count)

    if not large and job.request.is_first_order:
        content = b"".join(parts)
        count_words()
        return Response(content, headers=headers, media_type=media_type)

    async def stream() -> AsyncIterator[bytes]:
        try:
            async for part in exchange.ticket.iterate(parts):
                yield part
        finally:
            count_words()

    exchange.ticket.take_place()  # a 503 must come before the answer starts
    return StreamingResponse(stream(), headers=headers, media_type=media_type)


def _read_job(exchange: Exchange, data: bytes) -> BatchJob:
    limits = exchange.settings.max_json_depth, exchange.settings.max_batch_words
    return read_job(decode_text(data), exchange.parameters(), *limits)
