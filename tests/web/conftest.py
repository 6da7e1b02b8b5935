import os
import shutil
import threading
from contextlib import ExitStack

import pytest

from pauta.web.listening import Listener, WebServer, listening
from tests.web import lever
from tests.web.browsing import Student, app_for, instructor

# Each window would load its address bar as two web pages, at over a second of CPU.
_UNSEEN = "WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI,AimEnabled"
# Each navigation would start a spare process, or build its frame anew.
_WASTED = "SpareRendererForSitePerProcess,RenderDocument"
# Our list takes the place of Playwright's, which has these.
_IN_THE_WAY = (
    "AvoidUnnecessaryBeforeUnloadCheckSync,HttpsUpgrades,PaintHolding,MediaRouter,"
    "OptimizationHints,NetworkTimeServiceQuerying,PreconnectToSearch,LensOverlay"
)
_LAPTOP = {"width": 1280, "height": 720}
_SWITCHES = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-smooth-scrolling",
    "--js-flags=--max-opt=1",  # No script runs for long enough to repay being optimised.
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    f"--disable-features={_UNSEEN},{_WASTED},{_IN_THE_WAY}",
]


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


@pytest.fixture
def app(folder):
    return app_for(folder)


@pytest.fixture
def staff(app):
    return instructor(app)


@pytest.fixture
def ada(app, staff, sheets):
    """The first student, with the exam open."""
    staff.post("/instructor/open", follow_redirects=False)
    return Student(app, sheets[0])


@pytest.fixture(scope="session")
def tab():
    """The tests share it, since a new one starts cold. With no Chromium they skip, or CI fails."""
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "chrome"))), None)
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("needs Chromium on the PATH")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=path, args=_SWITCHES)
        context = chromium.new_context()
        context.on("dialog", lambda each: each.accept())
        yield context.new_page()
        chromium.close()


@pytest.fixture
def browser(tab):
    """Opens an address with no cookies or drafts. A script's error, or a blocked script, fails."""
    context, faults = tab.context, []
    listeners = {
        "weberror": lambda each: faults.append(each.error),
        "console": lambda each: "Policy" in each.text and faults.append(each.text),
    }

    def open_page(address, viewport=_LAPTOP):
        tab.set_viewport_size(viewport)
        tab.goto(address)
        return tab

    for event, listener in listeners.items():
        context.on(event, listener)
    yield open_page
    for event, listener in listeners.items():
        context.remove_listener(event, listener)
    for other in context.pages[1:]:
        other.close()
    tab.unroute_all(behavior="ignoreErrors")
    context.clear_cookies()
    assert not faults
    tab.evaluate("localStorage.clear()")


@pytest.fixture
def serving():
    """Serves an application on a free port of the loopback, and gives its address."""

    def serve(app):
        listener = app.state.site.listener = Listener(listening("127.0.0.1", 0))
        server = WebServer(app, listener)
        thread, address = threading.Thread(target=server.run), listener.addresses[0]
        thread.start()
        cleaning.callback(thread.join)
        cleaning.callback(setattr, server, "should_exit", True)
        return address

    with ExitStack() as cleaning:
        yield serve
