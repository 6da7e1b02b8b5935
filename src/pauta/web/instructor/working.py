"""The page that follows long work."""

from fastapi import APIRouter
from starlette.exceptions import HTTPException
from starlette.responses import Response

from pauta.web.failures import said
from pauta.web.instructor.staff import EarlyStaff
from pauta.web.site import is_refresh

router = APIRouter(prefix="/instructor")
_PATIENCE_SECONDS = 0.8


@router.get("/working/{key}")
def working(staff: EarlyStaff, key: str) -> Response:
    job = staff.site.jobs.get(key)
    if job is None:
        raise HTTPException(404)
    if job.finished.wait(_PATIENCE_SECONDS) and job.error is None:
        if is_refresh(staff.request):
            return Response(status_code=205)
        return staff.redirect(job.then, *job.heard.notes)
    return staff.page("working.html", job=job, error=job.error and said(job.error))
