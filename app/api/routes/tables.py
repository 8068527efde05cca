"""The paper's tables."""

from fastapi import APIRouter, Request, Response

from ...operations import tables
from ...operations.tables import CorrectedErrorsTable, DecompositionTable, TableQuery
from ..exchange import DirectRoute, Exchange, json_response
from ..schemas import documented

router = APIRouter(tags=["Tables"], route_class=DirectRoute)

_MEDIA_TYPES = {"csv": "text/csv", "markdown": "text/markdown", "latex": "text/x-tex"}


@router.get(
    "/tables/decompositions",
    **documented(DecompositionTable, query=TableQuery, also_answers=(*_MEDIA_TYPES.values(),)),
)
async def decompositions(request: Request) -> Response:
    """Table I: every decomposition for m = 3 to 16."""
    return _respond(request, tables.decomposition_table())


@router.get(
    "/tables/corrected-errors",
    **documented(CorrectedErrorsTable, query=TableQuery, also_answers=(*_MEDIA_TYPES.values(),)),
)
async def corrected_errors(request: Request) -> Response:
    """Table II: the errors that each method is proved to correct, for m = 3 to 16."""
    return _respond(request, tables.corrected_errors_table())


def _respond(request: Request, table: DecompositionTable | CorrectedErrorsTable) -> Response:
    form = Exchange(request).query(TableQuery).format
    if form == "json":
        return json_response(table)
    return Response(tables.render(table, form), media_type=_MEDIA_TYPES[form])
