"""What every quiz format says about a variant, as blocks of the neutral document."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from pauta.documents.key.answers import Solved
from pauta.documents.key.solution import step_working
from pauta.documents.model import Block, Heading, Together
from pauta.documents.statements import data_line, figures, part_letter, prose_blocks
from pauta.exchange.quizzes.gaps import Question
from pauta.language import Language
from pauta.notation.typesetting.prose import Paragraph, Run
from pauta.templates.exam import Exam
from pauta.templates.kinds import RubricStep
from pauta.templates.printer import Printer
from pauta.templates.problem import Part
from pauta.translation import tr


def by_problem(questions: Iterable[Question]) -> list[Sequence[Question]]:
    """The variants of each problem at each position."""
    groups: dict[tuple[int, str], list[Question]] = defaultdict(list)
    for question in questions:
        groups[question.position, question.problem.id].append(question)
    return list(groups.values())


def asking_printer(question: Question, language: Language) -> Printer:
    """It is given no step's value, so it cannot print an answer."""
    return Printer(question.problem, language, question.variant.given, question.variant.orders)


def solved(question: Question, language: Language) -> Solved:
    return Solved(str(question.position), question.problem, question.variant, language)


def opening(printer: Printer) -> list[Block]:
    problem = printer.problem
    prose = prose_blocks(printer.prose(problem.statement))
    return [Heading(printer.line(problem.title)), *prose, *figures(printer, problem.figure)]


def ask(printer: Printer, part: Part) -> list[Block]:
    """Without its options, which the LMS lists."""
    parts, paragraphs = printer.problem.parts, list(printer.prose(part.ask))
    if len(parts) > 1:
        if not paragraphs or paragraphs[0].marker:
            paragraphs.insert(0, Paragraph(()))
        letter = Run(f"{part_letter(parts.index(part))}) ", bold=True)
        paragraphs[0] = replace(paragraphs[0], line=(letter, *paragraphs[0].line))
    return [*prose_blocks(tuple(paragraphs)), *figures(printer, part.figure)]


def solution(worked: Solved) -> list[Block]:
    """Without the questions and their points, which stand just above it, or the marker's ranges."""
    printer, parts = worked.printer, worked.problem.parts
    blocks = data_line(printer)
    for at, part in enumerate(parts):
        if len(parts) > 1:
            blocks.append(Paragraph((Run(f"{part_letter(at)})", bold=True),)))
        for step in (step for name, step in worked.problem.steps.items() if name in part.steps):
            # Someone marks a free text by its ideas, in the LMS itself.
            blocks += step_working(worked, step, for_marking=isinstance(step, RubricStep))
            blocks += figures(printer, step.figure)
    return list(map(_unindented, blocks))


def _unindented(block: Block) -> Block:
    if isinstance(block, Together):
        return replace(block, blocks=tuple(map(_unindented, block.blocks)))
    return replace(block, depth=max(block.depth - 1, 0)) if isinstance(block, Paragraph) else block


def remark(text: str) -> Paragraph:
    return Paragraph((Run(text, italic=True),))


def bonus_problems(exam: Exam) -> str:
    positions = range(1, len(exam.positions) + 1)
    return ", ".join(tr("problem {number}", number=at) for at in positions if exam.is_bonus(at))
