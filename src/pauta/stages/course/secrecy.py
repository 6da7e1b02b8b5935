"""Keeping a coming exam's problems out of practice, and out of another exam's feedback."""

import functools
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from pauta.errors import PautaError
from pauta.language import LANGUAGES
from pauta.record.online.invigilation import WHOLE_CLASS, read_openings
from pauta.record.storage.database import has_record
from pauta.record.store import open_record
from pauta.stages.authoring.giveaways import giveaways
from pauta.stages.course.drafts import read_draft
from pauta.stages.course.exams import draft_title
from pauta.stages.course.file import EXAM_FILE, Course
from pauta.templates.exam import exam_of
from pauta.templates.problem import Problem
from pauta.templates.yaml.editing import written_formulas


@dataclass(frozen=True)
class ComingExam:
    """An exam whose feedback has not been released."""

    name: str
    title: str
    # None if they cannot be read, so that any problem might be among them.
    problems: Sequence[Problem] | None

    def has_any_of(self, problems: Iterable[Problem]) -> bool:
        return self.problems is None or any(
            gives_away(problem, own) for problem in problems for own in self.problems
        )


def gives_away(studied: Problem, asked: Problem) -> bool:
    """It is the same problem, a copy that still has most of its formulas, or its twin in words."""
    known, wanted = _substance(studied), _substance(asked)
    if studied.id == asked.id or 2 * len(known & wanted) > len(wanted):
        return True
    return not (known or wanted) and _are_twins(studied, asked)


@functools.lru_cache(maxsize=256)
def _are_twins(one: Problem, other: Problem) -> bool:
    return any(giveaways(exam_of([one, other], language)) for language in LANGUAGES)


@functools.lru_cache(maxsize=256)
def _substance(problem: Problem) -> frozenset[str]:
    written = ("".join(formula.split()) for formula in written_formulas(problem).values())
    return frozenset(filter(None, written))


def coming_exams(course: Course) -> list[ComingExam]:
    coming = []
    for name in (name for name, entry in course.exams.items() if not entry.seen):
        try:
            exam = _coming(course, name)
        except PautaError:
            exam = ComingExam(name, name, None)
        coming += [exam] if exam else []
    return coming


def _coming(course: Course, name: str) -> ComingExam | None:
    """With the problems that were printed, and those of its file, which may be printed next."""
    folder, printed = course.folder / name, None
    if has_record(folder):
        with open_record(folder) as record:
            if read_openings(record)[WHOLE_CLASS].stage == "released":
                return None
            printed = record.exam()
    entries = read_draft(folder / EXAM_FILE).entries
    problems = [problem for entry in entries for problem in entry.problems]
    if printed:
        problems += [problem for position in printed.positions for problem in position]
        return ComingExam(name, printed.title, problems)
    is_whole = not any(entry.error for entry in entries)
    return ComingExam(name, draft_title(course, name), problems if is_whole else None)
