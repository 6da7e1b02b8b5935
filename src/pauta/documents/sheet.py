"""A student's sheet. It is built from the variant's data alone, so it cannot hold an answer."""

from pauta.documents import phrases
from pauta.documents.answer_page import answer_pages
from pauta.documents.appendix import appendix
from pauta.documents.model import Block, Document, Fields, NewPage, Space, Together
from pauta.documents.statements import masthead, prose_blocks, question, running_heads, statement
from pauta.generator.variants import Sheet
from pauta.notation.markup import Paragraph, Run
from pauta.record.layout import PageLayout
from pauta.templates.exam import Exam
from pauta.templates.printing import Printer
from pauta.templates.problem import HandStep, Part, Problem, inputs_of

# Room to work, in millimetres.
_ROOM_PER_STEP, _LEAST_ROOM, _MOST_ROOM, _ROOM_TO_DRAW = 10.0, 22.0, 110.0, 70.0
# A problem that needs no more room than this can share a page with another.
_SHORT = 60.0


def sheet_document(exam: Exam, sheet: Sheet, tag: str) -> tuple[Document, tuple[PageLayout, ...]]:
    language, student = exam.language, sheet.student
    printers = [
        Printer(exam.problem_at(position, variant.problem), language, variant.given, variant.orders)
        for position, variant in enumerate(sheet.variants, start=1)
    ]
    fields = (
        (phrases.NAME(language), student.name, 0.5),
        (phrases.ID(language), student.id, 0.25),
        (phrases.SIGNATURE(language), "", 0.25),
    )
    blocks: list[Block] = [masthead(exam, exam.title), Fields(fields)]
    blocks += prose_blocks(exam.instructions.prose(language)) if exam.instructions else []
    blocks.append(Paragraph((Run(phrases.USUAL_INSTRUCTIONS(language), italic=True),)))
    for at, printer in enumerate(printers):
        if at and not (_is_short(printer.problem) and _is_short(printers[at - 1].problem)):
            blocks.append(NewPage())
        blocks += statement(printer, at + 1)
        for part in printer.problem.parts:
            room = _room(printer.problem, part)
            blocks.append(Together((*question(printer, part), Space(room))))
            blocks += [Space(0, stretches=True)] if room else []
    if exam.appendix and (
        handouts := appendix([printer.problem for printer in printers], language)
    ):
        blocks += [NewPage(), *handouts]
    plates, layouts = zip(*answer_pages(exam, sheet, printers, tag), strict=True)
    title = f"{exam.title}: {student.id}"
    running = running_heads(exam, sheet)
    return Document(title, language, exam.paper, running, True, (*blocks, *plates)), layouts


def _room(problem: Problem, part: Part) -> float:
    steps = [problem.steps[name] for name in part.steps]
    # Free text goes straight onto the answer page, and multiple choice needs no working.
    if not any(isinstance(step, HandStep) or inputs_of(step) for step in steps):
        return 0.0
    to_draw = _ROOM_TO_DRAW if any(isinstance(step, HandStep) for step in steps) else 0.0
    return min(max(_ROOM_PER_STEP * len(steps), _LEAST_ROOM) + to_draw, _MOST_ROOM)


def _is_short(problem: Problem) -> bool:
    return not problem.figure and sum(_room(problem, part) for part in problem.parts) <= _SHORT
