"""Clients that act as a browser on Pauta's own pages would."""

import functools
import html
import re
from pathlib import Path

from starlette.testclient import TestClient

from pauta.record.storage.database import has_record
from pauta.web.app import exam_app
from pauta.web.site import Site


def visitor(app):
    return TestClient(app, headers={"Origin": "http://testserver"})


def instructor(app, name="Ana"):
    client = visitor(app)
    client.get(app.state.site.instructors_link(""), follow_redirects=False)
    client.post("/instructor/name", data={"name": name}, follow_redirects=False)
    return client


@functools.cache
def _routes():
    return exam_app(Site(Path("no exam")))


def app_for(folder):
    """Building the routes is slow and all the state is in the site, so this replaces the last."""
    app = _routes()
    app.state.site = Site(folder)
    if has_record(folder):
        app.state.site.open(folder)
    return app


class Student:
    """Someone who has entered their access code."""

    def __init__(self, app, sheet):
        self.client, self.sheet, self.home = visitor(app), sheet, f"/sheet/{sheet.code}"
        assert self.client.get(f"/enter/{sheet.access}").url.path == self.home

    def get(self, path=""):
        return self.client.get(self.home + path)

    def save(self, box, text, was=""):
        return self.client.post(f"{self.home}/answers", json=typed(box, text, was))

    def hand_in(self):
        seen = field(self.get("/hand-in"), "seen")
        return self.client.post(f"{self.home}/hand-in", data={"seen": seen})


def typed(box, text, was=""):
    position, step = box.split(".")
    return {"position": int(position), "step": step, "text": text, "was": was}


def field(page, name):
    return html.unescape(re.search(f'name="{name}" value="([^"]*)"', page.text)[1])


def words(page):
    """What a person reads on it."""
    markup = page if isinstance(page, str) else page.text
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", markup)).split())


def finished(client, page):
    """Follows long work to the page that comes after it."""
    while "data-refresh" in page.text and "/working/" in page.url.path:
        page = client.get(page.url)
    return page
