"""A course that is being served: its students at hand, and each of its exams' services."""

import contextlib
import hmac
import threading
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from pauta.errors import PautaError
from pauta.generator.variants import Sheet, Student
from pauta.record.online.revisions import marks_revision
from pauta.record.storage.database import FILE_NAME, has_record
from pauta.record.store import open_record
from pauta.stages.course.access import ACCESS_FILE, Access, read_access
from pauta.stages.course.exams import ExamState, state_of
from pauta.stages.course.file import COURSE_FILE, EXAM_FILE, Course, open_course
from pauta.stages.course.students import Enrolment, access_codes, enrolment_of
from pauta.stages.online.serving import ExamService


@dataclass(frozen=True)
class ServedCourse:
    course: Course
    enrolment: Enrolment
    access: Access
    # Each student's access code, by id.
    codes: Mapping[str, str]
    # By access code, and by what their cookie holds.
    by_code: Mapping[str, Student]
    by_pass: Mapping[str, Student]

    def pass_of(self, student: Student) -> str:
        return _pass(self.access, self.codes[student.id])

    def is_theirs(self, sheet: Sheet, student: Student) -> bool:
        return self.enrolment.owner(sheet) is student


def _pass(access: Access, code: str) -> str:
    return hmac.new(access.key.encode(), code.encode(), "sha256").hexdigest()


class CourseService:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._lock, self._marking = threading.RLock(), threading.Lock()
        self._exams: dict[str, ExamService] = {}
        self._returned: dict[str, tuple[object, ExamState]] = {}
        self._stamp: object = None
        # As last read. That is enough for saving an answer, which must be quick.
        self.served = self._read()

    def fresh(self) -> ServedCourse:
        with self._lock:
            if (stamp := self._files_now()) != self._stamp:
                self.served, self._stamp = self._read(), stamp
            return self.served

    def last_good(self) -> ServedCourse:
        """Students carry on while the instructor mends a file."""
        with contextlib.suppress(PautaError):
            return self.fresh()
        return self.served

    def changed(self) -> None:
        """Some disks keep a file's time too coarsely to show two changes in a row."""
        self._stamp = None

    def exam(self, name: str) -> ExamService:
        with self._lock:
            if name not in self._exams:
                self._exams[name] = ExamService(self.folder / name)
            return self._exams[name]

    def readable_exams(self) -> dict[str, ExamService]:
        """Those that have sheets."""
        found = {}
        for name in self.served.course.exams:
            with contextlib.suppress(PautaError):
                if has_record(self.folder / name):
                    self.exam(name).fresh()
                    found[name] = self.exam(name)
        return found

    def state(self, course: Course, name: str) -> ExamState:
        """An exam that has been returned is marked again only when its record changes."""
        stamp = None
        with contextlib.suppress(PautaError), open_record(self.folder / name) as record:
            stamp = marks_revision(record)
        # A class that asks at once must not have it marked once for each of them.
        with self._marking:
            if stamp and (known := self._returned.get(name)) and known[0] == stamp:
                return known[1]
            if (state := state_of(course, name)).stage == "returned":
                self._returned[name] = stamp, state
        return state

    def _read(self) -> ServedCourse:
        course = open_course(self.folder)
        enrolment = enrolment_of(course)
        codes, access = access_codes(course, enrolment), read_access(self.folder)
        by_code = {codes[student.id]: student for student in enrolment.students}
        by_pass = {_pass(access, code): student for code, student in by_code.items()}
        return ServedCourse(course, enrolment, access, codes, by_code, by_pass)

    def _files_now(self) -> object:
        stamps: list[object] = [
            path for name in (EXAM_FILE, FILE_NAME) for path in self.folder.glob(f"*/{name}")
        ]
        for name in (COURSE_FILE, ACCESS_FILE, self.served.course.fields.roster or COURSE_FILE):
            with contextlib.suppress(OSError):
                status = (self.folder / name).stat()
                stamps.append((status.st_mtime_ns, status.st_size))
        return stamps, [exam.served.revision for exam in self.readable_exams().values()]
