"""Clients that act as a browser on Pauta's own pages would."""

from starlette.testclient import TestClient

from pauta.web.app import exam_app
from pauta.web.site import Site


def visitor(app):
    return TestClient(app, headers={"Origin": "http://testserver"})


def instructor(app, name="Ana"):
    client = visitor(app)
    client.get("/instructor/enter", params={"secret": app.state.site.secret})
    client.post("/instructor/name", data={"name": name}, follow_redirects=False)
    return client


def app_for(folder):
    return exam_app(Site(folder))
