"""Pauta: a different exam for each student, worked keys, and marks step by step.

The names in `__all__` are the public API. Every module below this one is internal.
"""

import importlib
from typing import TYPE_CHECKING

from pauta.errors import AuthorError as AuthorError
from pauta.errors import InputError as InputError
from pauta.errors import MachineError as MachineError
from pauta.errors import PautaError as PautaError
from pauta.errors import RecordError as RecordError
from pauta.stages.progress import Reporter as Reporter

if TYPE_CHECKING:
    from pauta.stages.authoring.check import check as check
    from pauta.stages.authoring.list import list_exams as list_exams
    from pauta.stages.authoring.list import list_problems as list_problems
    from pauta.stages.authoring.list import problem_file as problem_file
    from pauta.stages.authoring.manual import manual as manual
    from pauta.stages.authoring.mark import mark as mark
    from pauta.stages.authoring.new import new as new
    from pauta.stages.authoring.preview import preview as preview
    from pauta.stages.authoring.schema import schema as schema
    from pauta.stages.authoring.solve import solve as solve
    from pauta.stages.changes.confirm import confirm as confirm
    from pauta.stages.changes.correct import correct as correct
    from pauta.stages.changes.history import history as history
    from pauta.stages.changes.override import override as override
    from pauta.stages.changes.rekey import rekey as rekey
    from pauta.stages.changes.remark import remark as remark
    from pauta.stages.changes.review import reviews as reviews
    from pauta.stages.changes.undo import undo as undo
    from pauta.stages.course.course import course as course
    from pauta.stages.course.course import export_course as export_course
    from pauta.stages.demo import demo as demo
    from pauta.stages.export import export as export
    from pauta.stages.feedback import feedback as feedback
    from pauta.stages.generate import generate as generate
    from pauta.stages.grade import grade as grade
    from pauta.stages.merging.merge import merge as merge
    from pauta.stages.notes.annotating import annotate as annotate
    from pauta.stages.notes.editing import note as note
    from pauta.stages.notes.listing import notes as notes
    from pauta.stages.report import report as report
    from pauta.stages.scan import scan as scan
    from pauta.stages.scripts.attaching import attach as attach
    from pauta.stages.scripts.attaching import attach_all as attach_all
    from pauta.stages.scripts.listing import scripts as scripts
    from pauta.stages.show import show as show
    from pauta.stages.students.student import student as student
    from pauta.web.server import serve as serve

# A stage is imported when it is first used, so that `pauta --help` does not wait for numpy.
_MODULES = {
    "list_exams": "stages.authoring.list",
    "list_problems": "stages.authoring.list",
    "problem_file": "stages.authoring.list",
    "student": "stages.students.student",
    "merge": "stages.merging.merge",
    "course": "stages.course.course",
    "export_course": "stages.course.course",
    "reviews": "stages.changes.review",
    "serve": "web.server",
    "scripts": "stages.scripts.listing",
    "attach": "stages.scripts.attaching",
    "attach_all": "stages.scripts.attaching",
    "notes": "stages.notes.listing",
    "note": "stages.notes.editing",
    "annotate": "stages.notes.annotating",
} | {
    command: f"{package}.{command}"
    for package, commands in {
        "stages": "demo export feedback generate grade report scan show",
        "stages.authoring": "check manual mark new preview schema solve",
        "stages.changes": "confirm correct history override rekey remark undo",
    }.items()
    for command in commands.split()
}
if not TYPE_CHECKING:  # mypy cannot follow a computed list, and goes by the imports above.
    __all__ = ["AuthorError", "InputError", "MachineError", "PautaError", "RecordError", "Reporter"]
    __all__ += sorted(_MODULES)


def __getattr__(name: str) -> object:
    if name not in _MODULES:
        raise AttributeError(f"module 'pauta' has no attribute '{name}'")
    return getattr(importlib.import_module(f"pauta.{_MODULES[name]}"), name)


def __dir__() -> list[str]:
    return [*globals(), *_MODULES]
