"""Reporting on a marked class."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from pauta.documents.html import writer as html
from pauta.documents.html.drawing import svg
from pauta.documents.html.pictures import img
from pauta.documents.pdf.pictures import LOGO_ROOM
from pauta.documents.pdf.printing import choose_engine, print_documents
from pauta.documents.report.document import histogram_in_words, report_document
from pauta.documents.report.parts import Subject
from pauta.figures.shapes import Drawing, Picture
from pauta.files.atomic import write_whole
from pauta.generator.variants import Sheet
from pauta.grader.keys import Key
from pauta.grader.statistics.summary import class_statistics
from pauta.stages.marking.flags import class_flags
from pauta.stages.marking.marked import Marked, marked_class, note_export, section_of
from pauta.stages.marking.unread import unread_in
from pauta.stages.notes.listing import listed_notes
from pauta.stages.progress import Reporter, pass_on
from pauta.stages.report_results import (
    Report,
    ReportedCopying,
    reported_harder,
    reported_key_fault,
    reported_mistakes,
    reported_ratio,
)
from pauta.templates.exam import Exam
from pauta.translation import in_browser, tr

PDF_NAME, HTML_NAME = "report.pdf", "report.html"


def report(
    folder: str | Path, *, engine: str = "auto", section: str = "", reporter: Reporter | None = None
) -> Report:
    """Writes `report.pdf` and `report.html` on the answers in the record, and gives their figures.

    With the engine "none" there is no PDF. A `section` leaves out the other students.
    """
    reporter, folder = reporter or Reporter(), Path(folder)
    pass_on(unread_in(folder).warnings, reporter)
    marked = marked_class(folder, section_of(folder, section), reporter)
    marked = titled_for(marked, section)
    made = ClassReport(marked)
    files = {folder / HTML_NAME: made.page().encode()}
    if engine != "none":
        chosen_engine, announcement = choose_engine(engine, marked.exam.language)
        reporter.note(announcement)
        # The PDF goes first: it is the one that a viewer may have locked.
        files = {folder / PDF_NAME: print_documents([made.document], chosen_engine)[0].pdf} | files
    for path, content in files.items():
        write_whole(path, content)
        note_export(folder, path, marked)
    subject, statistics = made.subject, made.statistics
    if not statistics.totals.present:
        advice = tr("There are no answers in the record yet. Take them in with 'pauta grade'.")
        reporter.note(tr("There are no answers yet.") if in_browser() else advice)
    return Report(
        pdf=folder / PDF_NAME if engine != "none" else None,
        html=folder / HTML_NAME,
        totals=statistics.totals,
        problems=statistics.problems,
        mistakes=reported_mistakes(statistics),
        harder=tuple(reported_harder(subject, group) for group in statistics.fairness.harder),
        key_faults=tuple(
            reported_key_fault(subject, statistics, fault, folder)
            for fault in statistics.key_faults
        ),
        copying=tuple(ReportedCopying(student.id, message) for student, message in made.copying),
        shared_ratios=tuple(reported_ratio(subject, ratio) for ratio in statistics.shared_ratios),
        notes=tuple(
            note for note in listed_notes(marked.exam, marked.sheets, marked.notes) if note.students
        ),
    )


def titled_for(marked: Marked, section: str) -> Marked:
    """So that one section's report is not taken for the whole class's."""
    title = f"{marked.exam.title} ({section})"
    return replace(marked, exam=replace(marked.exam, title=title)) if section else marked


class ClassReport:
    """The report on a marked class, in memory. Nothing is written."""

    def __init__(self, marked: Marked, links: Mapping[str, str] | None = None) -> None:
        """`links` has the address of each student's page, by their id."""
        flags = class_flags(marked)
        sheets = [_with_current_steps(marked.exam, sheet) for sheet in marked.sheets]
        self.subject = Subject(marked.exam, sheets, links or {})
        self.statistics = class_statistics(marked.exam, sheets, marked.marks)
        self.copying = [
            (sheet.student, flag.message)
            for sheet in marked.sheets
            for flag in flags.get(sheet.code, ())
            if flag.kind == "copied"
        ]
        self.document = report_document(
            self.subject, self.statistics, self.copying, marked.marks, marked.notes
        )

    def page(self) -> str:
        """One self-contained file, with its style inside it."""
        return html.page(self.document, figure=self._figure)

    def fragment(self) -> str:
        """For a page that links the HTML writer's `STYLE`. It brings its own `h1`."""
        return html.blocks(self.document.blocks, figure=self._figure)

    def _figure(self, content: Drawing | Picture) -> str:
        """The only figures are the logo and the histogram."""
        if isinstance(content, Picture):
            return img(content, "", LOGO_ROOM)
        return svg(content, histogram_in_words(self.subject, self.statistics.totals))


def _with_current_steps(exam: Exam, sheet: Sheet) -> Sheet:
    """A student may keep the key from before a corrected file, which had other unasked steps."""
    variants = []
    for position, variant in enumerate(sheet.variants, start=1):
        problem, steps = exam.problem_at(position, variant.problem), variant.steps
        if steps.keys() != problem.steps.keys():
            (solved,) = Key(problem, {}, {}).variants([variant])
            steps = {**solved.steps, **{name: steps[name] for name in problem.boxes}}
        variants.append(replace(variant, steps=steps))
    return replace(sheet, variants=tuple(variants))
