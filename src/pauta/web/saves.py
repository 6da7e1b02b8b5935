"""What saving.js sends for one box, and the status of each outcome."""

from pydantic import BaseModel
from starlette.exceptions import HTTPException
from starlette.requests import Request

STATUSES = {"saved": 200, "conflict": 409, "late": 423}


class TypedBox(BaseModel):
    position: int
    step: str
    text: str
    # The text that the page believes the box to hold.
    was: str = ""


async def typed_in(request: Request) -> TypedBox:
    """Read by hand, so that a stranger is refused before their body is looked at."""
    try:
        return TypedBox.model_validate(await request.json())
    except (ValueError, RecursionError):
        raise HTTPException(400) from None
