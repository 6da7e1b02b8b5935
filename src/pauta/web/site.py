"""What one running server knows."""

import hmac
import re
import secrets
import threading
from collections import OrderedDict
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import quote

from starlette.exceptions import HTTPException
from starlette.requests import HTTPConnection
from starlette.responses import RedirectResponse, Response

from pauta.language import Language
from pauta.record.storage.database import has_record
from pauta.scans.photographs import LARGEST_PHOTOGRAPH
from pauta.stages.course.access import changing_access
from pauta.stages.course.file import is_course
from pauta.stages.online.course_service import CourseService
from pauta.stages.online.serving import ExamService
from pauta.web.jobs import Jobs
from pauta.web.listening import Listener
from pauta.web.student.throttle import Throttle

SIGN_IN = "/instructor/enter"
EXAMS = "/exams/"
_NOTICES_KEPT = 200


@dataclass
class Site:
    # An exam's folder or a course's. While the start page is shown, it is neither.
    folder: Path
    secret: str = field(default_factory=lambda: secrets.token_urlsafe(24), repr=False)
    # Where other computers reach this server, if they can.
    address: str = ""
    jobs: Jobs = field(default_factory=Jobs)
    throttle: Throttle = field(default_factory=Throttle)
    # The exam's, which students' pages fall back on.
    language: Language = "en"
    # In a course, what an exam's addresses start with, and the course's own site.
    root: str = ""
    parent: "Site | None" = None
    listener: Listener | None = None
    _exam_service: ExamService | None = None
    _course: CourseService | None = None
    exams: dict[str, "Site"] = field(default_factory=dict)
    _opening: threading.RLock = field(default_factory=threading.RLock)
    _notices: OrderedDict[str, Sequence[str]] = field(default_factory=OrderedDict)

    def __post_init__(self) -> None:
        # The instructor's problems are here. Nothing outside it is read or written.
        self.home = self.parent.folder if self.parent else self.folder

    def open(self, folder: Path) -> None:
        """Serves the exam in this folder from now on."""
        course = self.course if self.parent else None
        exam_service = course.exam(folder.name) if course else ExamService(folder)
        self.folder, self._exam_service, self.language = (
            folder,
            exam_service,
            exam_service.served.exam.language,
        )

    @property
    def top(self) -> "Site":
        """The one that has the server's secret and address."""
        return self.parent or self

    @property
    def course(self) -> CourseService | None:
        top = self.top
        if (
            not (top._course or top._exam_service)
            and is_course(top.folder)
            and not has_record(top.folder)
        ):
            with top._opening:
                top._course = top._course or CourseService(top.folder)
                top.language = top._course.served.course.fields.language
        return top._course

    def exam_named(self, name: str) -> "Site | None":
        """The site of one of the course's exams."""
        if name not in self.exams and self.course and name in self.course.last_good().course.exams:
            root = exam_root(name)
            site = Site(
                self.folder / name, jobs=self.jobs, language=self.language, root=root, parent=self
            )
            self.exams.setdefault(name, site)
        return self.exams.get(name)

    @property
    def url(self) -> str:
        """Where the instructor says that students reach it, if they say."""
        return (
            self.course.served.course.fields.url.rstrip("/")
            if self.course
            else self.exam_service.served.exam.url
        )

    def keep_port(self) -> None:
        """So that students' links and open pages still work after a restart."""
        if self.course and (listener := self.top.listener):
            with changing_access(self.home) as access:
                access.port = listener.port

    @property
    def exam_service(self) -> ExamService:
        if self._exam_service is None and has_record(self.folder):
            with self._opening:
                if self._exam_service is None:
                    self.open(self.folder)
        if self._exam_service is None:
            raise HTTPException(404, "no-exam")
        return self._exam_service

    @property
    def instructor_pass(self) -> str:
        """What the instructor's cookie holds. It does not reveal the secret."""
        return hmac.new(self.top.secret.encode(), b"instructor", "sha256").hexdigest()

    def instructors_link(self, address: str) -> str:
        return f"{address}{SIGN_IN}?secret={quote(self.top.secret, safe='')}"

    def admits(self, request: HTTPConnection) -> bool:
        return same_secret(read_cookie(request, "instructor"), self.instructor_pass)

    def keep_notices(self, notices: Sequence[str]) -> str:
        """Holds what to say after a redirect, so that no link can put words on a page."""
        key = secrets.token_hex(6)
        self.top._notices[key] = notices
        if len(self.top._notices) > _NOTICES_KEPT:
            self.top._notices.popitem(last=False)
        return key

    def take_notices(self, key: str) -> Sequence[str]:
        return self.top._notices.pop(key, ())


def exam_root(name: str) -> str:
    return EXAMS + quote(name, safe="")


def site_of(request: HTTPConnection) -> Site:
    site: Site = request.scope.get("site") or request.app.state.site
    return site


def go_to(request: HTTPConnection, path: str) -> RedirectResponse:
    """To another page of the same exam."""
    return RedirectResponse(site_of(request).root + path, 303)


def is_refresh(request: HTTPConnection) -> bool:
    """Whether refresh.js sent it, and so will take only the parts that keep themselves fresh."""
    return "x-refresh" in request.headers


def same_secret(given: str, expected: str) -> bool:
    return hmac.compare_digest(given.encode(errors="replace"), expected.encode())


def read_cookie(request: HTTPConnection, name: str) -> str:
    return request.cookies.get(_cookie_name(request, name), "")


def set_cookie(
    request: HTTPConnection, response: Response, name: str, value: str, seconds: int | None = None
) -> None:
    """Without `seconds`, it lasts until the browser is closed. An empty value removes it."""
    response.set_cookie(
        _cookie_name(request, name),
        value,
        max_age=seconds if value else 0,
        httponly=True,
        samesite="lax",
        secure=request.scope["scheme"] == "https",
    )


def _cookie_name(request: HTTPConnection, name: str) -> str:
    """Browsers share cookies between ports, and two exams may be served side by side."""
    _, port = request.scope.get("server") or ("", 0)
    return f"pauta-{name}-{port}"


_KB, _MB, _GB = 2**10, 2**20, 2**30


def largest_body(path: str) -> int:
    # Only these go to the disk as they arrive.
    if path in ("/instructor/scans", "/instructor/history/merge"):
        return _GB
    if path.startswith("/instructor") and path != SIGN_IN:
        return 20 * _MB
    return (
        LARGEST_PHOTOGRAPH
        if re.fullmatch(r"/sheet/\w+/photographs/problems/\d+", path)
        else 128 * _KB
    )


def in_words(size: int) -> str:
    if size >= _GB:
        return f"{size // _GB} GB"
    return f"{size // _MB} MB" if size >= _MB else f"{size // _KB} kB"
