"""The application: its pages behind the guards."""

import mimetypes

from fastapi import FastAPI
from starlette.staticfiles import StaticFiles

from pauta.web import job_pages, signing_in
from pauta.web.failures import handle_failures
from pauta.web.guards import Guards
from pauta.web.site import Site


def exam_app(site: Site) -> FastAPI:
    app = _frame(site)
    for pages in (signing_in, job_pages):
        app.include_router(pages.router)
    return app


def _frame(site: Site) -> FastAPI:
    # Windows' registry can call these plain text, and a browser then refuses them.
    mimetypes.add_type("text/javascript", ".js")
    mimetypes.add_type("text/css", ".css")
    app = FastAPI(openapi_url=None)
    app.state.site, app.state.language = site, "en"
    app.add_middleware(Guards)
    handle_failures(app)
    app.mount("/static", StaticFiles(packages=[("pauta.web", "static")]))
    return app
