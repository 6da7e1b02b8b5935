"""Running the server: one process, on loopback unless told otherwise."""

import contextlib
import errno
import gc
import ipaddress
import os
import socket
import sys
import webbrowser
from pathlib import Path
from urllib.parse import urlsplit

import uvicorn
from fastapi import FastAPI

from pauta.banks.loader import open_exam
from pauta.errors import InputError, MachineError, Place
from pauta.record.storage.database import FILE_NAME, has_record
from pauta.stages.progress import Reporter, pass_on
from pauta.web.app import exam_app, practice_app
from pauta.web.site import Site

USUAL_PORT = 8000
_PORTS_TRIED = 20
_OPEN_FILES = 10_000
_SECRET_VARIABLE, _SHORTEST_SECRET = "PAUTA_SECRET", 20


def serve(
    folder: str | Path | None = None,
    *,
    host: str = "127.0.0.1",
    port: int | None = None,
    practice: str | Path | None = None,
    browser: bool = False,
    reporter: Reporter | None = None,
) -> None:
    """Serves the exam in `folder`, or a start page if it has none, until it is interrupted.

    With `practice`, an exam file, it serves endless variants of that instead. With no `port` it
    takes the first free one from 8000, and with 0 any free one. The links are given as notes.
    """
    reporter = reporter or Reporter()
    if practice is not None and folder is not None:
        fix = "Give a folder or --practice. Practice shows solutions, so it has its own server."
        raise InputError("an exam and practice cannot be served together.", fix)
    site = Site(_exam_folder(Path(folder or ".")))
    if practice is None:
        site.secret = _chosen_secret() or site.secret
        app = exam_app(site)
    else:
        exam = open_exam(Path(practice))
        pass_on(exam.notes, reporter)
        app = practice_app(exam)
    with listening(host, port) as listener:
        here, site.address = _addresses(listener)
        if practice is None:
            link = site.instructors_link(here)
            pass_on([f"Instructor (keep this link secret): {link}", *_advice(site, here)], reporter)
        else:
            link = f"{site.address or here}/"
            reporter.note(f"Practice: {link}")
        reporter.note("Leave this window open. Ctrl+C stops the server.")
        if browser:
            webbrowser.open(link)
        _make_room_for_a_class()
        with contextlib.suppress(KeyboardInterrupt):
            server_for(app).run([listener])


def _make_room_for_a_class() -> None:
    # A save waits for the interpreter after each SQL statement, while another page is marked.
    sys.setswitchinterval(0.001)
    gc.freeze()  # Searching all that is loaded for garbage would pause every save.
    if sys.platform != "win32":
        import resource

        # macOS starts with 256, and each connection and each uploaded file takes one.
        allowed, most = resource.getrlimit(resource.RLIMIT_NOFILE)
        wanted = _OPEN_FILES if most == resource.RLIM_INFINITY else min(_OPEN_FILES, most)
        if 0 <= allowed < wanted:
            with contextlib.suppress(OSError, ValueError):
                resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, most))


def server_for(app: FastAPI) -> uvicorn.Server:
    # There is no log of requests, since a link that signs someone in holds their secret.
    config = uvicorn.Config(
        app,
        access_log=False,
        log_level="warning",
        lifespan="off",
        ws="none",
        server_header=False,
        timeout_keep_alive=30,
        timeout_graceful_shutdown=25,
    )
    return uvicorn.Server(config)


def _exam_folder(path: Path) -> Path:
    if path.name == FILE_NAME and path.is_file():
        return path.parent
    if path.is_file():
        fix = "Name the folder that 'pauta generate' wrote. For an exam file, add --practice."
        raise InputError("this is a file, not an exam's folder.", fix, Place(str(path)))
    return path


def _chosen_secret() -> str:
    secret = os.environ.get(_SECRET_VARIABLE, "").strip()
    if 0 < len(secret) < _SHORTEST_SECRET:
        fix = f"Give it {_SHORTEST_SECRET} random characters or more, or leave it unset."
        raise InputError(f"{_SECRET_VARIABLE} is short enough to guess.", fix)
    return secret


def listening(host: str, port: int | None) -> socket.socket:
    if port is not None and not 0 <= port < 2**16:
        raise InputError(f"there is no port {port}.", "Give one from 1024 to 65535.")
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    for each in range(USUAL_PORT, USUAL_PORT + _PORTS_TRIED) if port is None else [port]:
        try:
            listener = socket.create_server((host, each), family=family, backlog=2048)
        except (OSError, TypeError) as error:
            if getattr(error, "errno", None) in (errno.EADDRINUSE, errno.EACCES):
                continue
            fix = "Give one of its own addresses, or 0.0.0.0 for all of them."
            raise InputError(f"this computer cannot listen on '{host}'.", fix) from None
        # Its connections inherit this. Without it, each reply's body waits 40 ms for an ACK.
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        return listener
    fix = "Stop the program that has it, or give another with --port."
    raise MachineError(f"port {port or USUAL_PORT} is in use, or not allowed.", fix)


def _addresses(listener: socket.socket) -> tuple[str, str]:
    """The server's address from this computer, and from others if they can reach it."""
    host, port = listener.getsockname()[:2]
    bound = ipaddress.ip_address(host)
    if bound.is_unspecified:
        loopback = "[::1]" if bound.version == 6 else "127.0.0.1"
        return f"http://{loopback}:{port}", f"http://{_own_address()}:{port}"
    address = f"http://[{host}]:{port}" if bound.version == 6 else f"http://{host}:{port}"
    return address, "" if bound.is_loopback else address


def _own_address() -> str:
    """Its address on the network, or else its name."""
    name = socket.gethostname()
    try:
        addresses = socket.gethostbyname_ex(name)[2]
    except OSError:
        addresses = []
    return next((each for each in addresses if not each.startswith("127.")), name)


def _advice(site: Site, here: str) -> list[str]:
    if not has_record(site.folder):
        return [f"There is no exam in {site.folder.resolve()}, so that link opens the start page."]
    url = site.desk.served.exam.url
    lines = [f"Students: {url or site.address or here}/"]
    if not site.address and not url:
        lines.append("Only this computer can connect. To let others in, add --host 0.0.0.0.")
    if urlsplit(url).path:
        lines.append(f"Pauta answers only at the root of a site, so {url} must redirect to one.")
    return lines
