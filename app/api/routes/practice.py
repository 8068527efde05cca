"""Practice questions."""

from fastapi import APIRouter, Request, Response

from ...operations.practice import (
    CheckAnswers,
    CheckRequest,
    PracticeQuery,
    PracticeQuestion,
    PracticeSolution,
    PracticeVerdict,
    SetQuestion,
    SolutionQuery,
    SolveQuestion,
)
from ..direct import DirectRoute
from ..dispatch import respond
from ..schemas import documented

router = APIRouter(tags=["Practice"], route_class=DirectRoute)

QUESTION_EXAMPLE: dict[str, object] = {"kind": "trial", "seed": 1}
CHECK_EXAMPLE = {**QUESTION_EXAMPLE, "answers": {"information": "01011", "weight": "5"}}


@router.get(
    "/practice", **documented(PracticeQuestion, query=PracticeQuery, example=QUESTION_EXAMPLE)
)
async def practice(request: Request) -> Response:
    """Set a question to do by hand.

    This is practice, and no examination: the other routes can solve any of it.
    """
    return await respond(request, SetQuestion)


@router.post(
    "/practice/check", **documented(PracticeVerdict, body=CheckRequest, example=CHECK_EXAMPLE)
)
async def check_practice(request: Request) -> Response:
    """Check an answer, and say where it went wrong."""
    return await respond(request, CheckAnswers)


@router.get(
    "/practice/solution",
    **documented(PracticeSolution, query=SolutionQuery, example=QUESTION_EXAMPLE),
)
async def solve_practice(request: Request) -> Response:
    """Solve a question step by step, as it is done on paper."""
    return await respond(request, SolveQuestion)
