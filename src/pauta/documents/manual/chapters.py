"""The numbered pages of a manual: its chapters, and the final answers."""

from collections.abc import Iterator

from pauta.documents.key.answers import Solved, final_answer
from pauta.documents.line_breaks import wrapped
from pauta.documents.manual.formulas import formula_list
from pauta.documents.manual.outline import (
    ANSWERS_ANCHOR,
    Chapter,
    Manual,
    ManualEdition,
    chapter_anchor,
)
from pauta.documents.manual.problems import problem_blocks
from pauta.documents.model import (
    Anchor,
    Block,
    ChapterHeading,
    Document,
    Heading,
    Together,
    TwoColumns,
)
from pauta.documents.sheet.appendix import paper_appendix
from pauta.documents.statements import part_letter
from pauta.language import Message
from pauta.notation.typesetting import maths as m
from pauta.notation.typesetting.prose import InlineMaths, Line, Paragraph, Run, in_bold, listed
from pauta.templates.answer_forms import FreeText, HandMark, TypedLine
from pauta.templates.kinds import FormulaStep, Step

FINAL_ANSWERS = Message("Final answers")
_CHAPTER = Message("Chapter {number}")
_FORMULAS = Message("Formulas")
_ONE_OF_SEVERAL = Message("other choices may do")
_USED_IN = Message("used in")
# An engine is given a limited time for each document.
_MOST_IN_A_DOCUMENT = 40
# In ems: what fits in one of two columns, after its indent.
_COLUMN_WIDTH = 19.0


def body(manual: Manual) -> list[Document]:
    documents = []
    for chapter in manual.chapters:
        blocks = _opening(manual, chapter)
        for at, solved in enumerate(chapter.solutions):
            if at and not at % _MOST_IN_A_DOCUMENT:
                documents.append(manual.document(blocks))
                blocks = []
            blocks += problem_blocks(manual, solved)
        documents.append(manual.document(blocks))
    return [*documents, _final_answers(manual)]


def _opening(manual: Manual, chapter: Chapter) -> list[Block]:
    language = manual.exam.language
    number = chapter.number and _CHAPTER(language, number=chapter.number)
    blocks: list[Block] = [ChapterHeading(number, chapter.title), Anchor(chapter_anchor(chapter))]
    if rows := formula_list(chapter, only_named=manual.edition is ManualEdition.ANSWERS):
        blocks += [Heading((Run(_FORMULAS(language)),), _USED_IN(language)), *rows]
    problems = [variants[0].problem for variants in chapter.problems]
    return blocks + paper_appendix(manual.exam, problems, is_large=False)


def _final_answers(manual: Manual) -> Document:
    blocks: list[Block] = [Anchor(ANSWERS_ANCHOR)]
    for solved in (solved for chapter in manual.chapters for solved in chapter.solutions):
        if parts := list(_answers_by_part(solved)):
            title = (Run(f"{solved.number}  "), *solved.printer.line(solved.problem.title))
            blocks += [Together((Paragraph(in_bold(title)), parts[0])), *parts[1:]]
    heading = ChapterHeading("", FINAL_ANSWERS(manual.exam.language))
    return manual.document([TwoColumns(heading, tuple(blocks))])


def _answers_by_part(solved: Solved) -> Iterator[Paragraph]:
    problem = solved.problem
    for index, part in enumerate(problem.parts):
        asked = (problem.steps[name] for name in part.steps if name in problem.boxes)
        # A drawing's words mean nothing without it.
        answers = [
            _answer(solved, step)
            for step in asked
            if not (isinstance(step.form, HandMark) and step.figure)
        ]
        if line := listed(answers):
            marker = f"{part_letter(index)})" if len(problem.parts) > 1 else ""
            yield Paragraph(wrapped(line, _COLUMN_WIDTH), marker, 1 if marker else 0)


def _answer(solved: Solved, step: Step) -> Line:
    printer, form, answer = solved.printer, step.form, final_answer(solved, step)
    if isinstance(form, FreeText):
        return printer.line(form.model_answer)
    if isinstance(form, HandMark):
        answer = printer.line(step.explain) or answer
    label = printer.line(step.label)
    if isinstance(form, TypedLine) and (printer.has_symbol(step.name) or not label):
        equation = (*printer.symbol(step.name), m.Sign("="), *printer.value(step.name))
        is_a_design = isinstance(step, FormulaStep) and step.accept
        others = (Run(f" ({_ONE_OF_SEVERAL(solved.language)})"),) if is_a_design else ()
        return (InlineMaths(equation), *answer[1:], *others)
    last = label[-1] if label else None
    stop = " " if isinstance(last, Run) and last.text.endswith(("?", ":")) else ": "
    return (*label, Run(stop), *answer) if label else answer
