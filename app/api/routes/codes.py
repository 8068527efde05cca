"""Codes, information sets, PD-sets and matrices."""

from fastapi import APIRouter, Request, Response

from ...operations import structure
from ...operations.choice import CodeQuery
from ...operations.structure import MatrixAnswer, MatrixQuery, PDSetAnswer, PDSetQuery
from ...operations.verify import VerifyAnswer, VerifyRequest, verify_set
from ..exchange import DirectRoute, Exchange, json_response
from ..schemas import documented

router = APIRouter(tags=["Codes"], route_class=DirectRoute)

CODE_EXAMPLE: dict[str, object] = {"m": 4}
PDSET_EXAMPLE: dict[str, object] = {"m": 4, "limit": 3, "permutation": True}
MATRIX_EXAMPLE: dict[str, object] = {"m": 4, "kind": "parity_check"}
VERIFY_EXAMPLE: dict[str, object] = {"m": 4, "exponents": [0, 3, 6, 12], "s": 5}


@router.get("/code", **documented(structure.CodeAnswer, query=CodeQuery, example=CODE_EXAMPLE))
async def code(request: Request) -> Response:
    """A code's parameters, and the guarantee of each decomposition."""
    exchange = Exchange(request)
    query = exchange.query(CodeQuery)
    decoder = await exchange.service.decoder(query.recipe())
    return json_response(structure.describe_code(query, decoder))


@router.get(
    "/infoset", **documented(structure.InfosetAnswer, query=CodeQuery, example=CODE_EXAMPLE)
)
async def information_set(request: Request) -> Response:
    """The positions that carry a message."""
    exchange = Exchange(request)
    query = exchange.query(CodeQuery)
    decoder = await exchange.service.decoder(query.recipe())
    return json_response(structure.describe_infoset(query, decoder))


@router.get("/pdset", **documented(PDSetAnswer, query=PDSetQuery, example=PDSET_EXAMPLE))
async def pd_set(request: Request) -> Response:
    """A page of the permutations that a decoder tries."""
    exchange = Exchange(request)
    query = exchange.query(PDSetQuery)
    decoder = await exchange.service.decoder(query.recipe())
    return await exchange.answer(
        lambda: structure.list_pdset(query, decoder, exchange.settings), heavy=decoder.code.m > 6
    )


@router.post(
    "/pdset/verify", **documented(VerifyAnswer, body=VerifyRequest, example=VERIFY_EXAMPLE)
)
async def verify(request: Request) -> Response:
    """Whether your own exponents give an information set, and how many errors the shifts clear.

    The work is capped. Past the cap, `exact` is false and the answer holds proved bounds.
    """
    exchange = Exchange(request)
    body = await exchange.body(VerifyRequest)
    await exchange.ticket.take_lane("verification")
    return await exchange.answer(lambda: verify_set(body, exchange.settings.verify_effort))


@router.get(
    "/matrix",
    **documented(
        MatrixAnswer, query=MatrixQuery, example=MATRIX_EXAMPLE, also_answers=("text/csv",)
    ),
)
async def matrix(request: Request) -> Response:
    """A page of the generator or parity-check matrix, in standard form."""
    exchange = Exchange(request)
    query = exchange.query(MatrixQuery)
    decoder = await exchange.service.decoder(query.recipe())

    def respond() -> Response:
        answer = structure.list_matrix(query, decoder, exchange.settings)
        return _matrix_csv(request, answer) if query.format == "csv" else json_response(answer)

    return await exchange.do(respond, heavy=decoder.code.m > 10)


def _matrix_csv(request: Request, answer: MatrixAnswer) -> Response:
    """A CSV file has no place to say that it is a page, so its name and its headers do."""
    count, total = len(answer["rows"]), answer["total"]
    part = "" if count == total else f"-{count}-of-{total}-rows-from-{answer['offset']}"
    name = f"{answer['kind']}-m{answer['code']['m']}{part}.csv"
    headers = {"Content-Disposition": f'attachment; filename="{name}"', "X-Total-Count": str(total)}
    if answer["next_offset"] is not None:
        following = request.url.include_query_params(offset=answer["next_offset"])
        headers["Link"] = f'<?{following.query}>; rel="next"'
    return Response("".join(answer["rows"]), headers=headers, media_type="text/csv")
