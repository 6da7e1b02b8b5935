import os
import shutil
import threading
from contextlib import ExitStack

import pytest

from pauta.web.server import listening, server_for
from pauta.web.site import Site
from tests.web import lever
from tests.web.browsing import Student, app_for, instructor

_QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-sync"]


@pytest.fixture(scope="session")
def lever_exam(tmp_path_factory):
    return lever.generated(tmp_path_factory.mktemp("lever"))


@pytest.fixture
def folder(lever_exam, tmp_path):
    return shutil.copytree(lever_exam, tmp_path / "exam")


@pytest.fixture
def sheets(folder):
    """Four students', then an unnamed copy."""
    return lever.sheets_in(folder)


@pytest.fixture(scope="session")
def shared_app(tmp_path_factory):
    """Building its routes is slow, and all its state is in its site."""
    return app_for(tmp_path_factory.mktemp("no-exam"))


@pytest.fixture
def app(shared_app, folder):
    shared_app.state.site = Site(folder)
    shared_app.state.site.open(folder)
    return shared_app


@pytest.fixture
def staff(app):
    return instructor(app)


@pytest.fixture
def ada(app, staff, sheets):
    """The first student, with the exam open."""
    staff.post("/instructor/open", follow_redirects=False)
    return Student(app, sheets[0])


@pytest.fixture(scope="module")
def chromium():
    """Skips where there is none. In CI that is a failure."""
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "chrome"))), None)
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("needs Chromium on the PATH")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=_QUIET)
        yield browser
        browser.close()


@pytest.fixture
def browser(chromium):
    """Opens a page in a browser profile of its own. A script's error or a blocked one fails."""
    faults = []

    def open_page(address, **options):
        context = chromium.new_context(**options)
        cleaning.callback(context.close)
        context.set_default_timeout(30_000)
        context.on("weberror", lambda each: faults.append(each.error))
        context.on("console", lambda each: "Policy" in each.text and faults.append(each.text))
        context.on("dialog", lambda each: each.accept())
        page = context.new_page()
        page.goto(address)
        return page

    with ExitStack() as cleaning:
        yield open_page
    assert not faults


@pytest.fixture
def serving():
    """Serves an application on a free port of the loopback, and gives its address."""

    def serve(app):
        listener, server = cleaning.enter_context(listening("127.0.0.1", 0)), server_for(app)
        thread = threading.Thread(target=server.run, args=([listener],))
        address = f"http://127.0.0.1:{listener.getsockname()[1]}"
        thread.start()
        cleaning.callback(thread.join)
        cleaning.callback(setattr, server, "should_exit", True)
        return address

    with ExitStack() as cleaning:
        yield serve
