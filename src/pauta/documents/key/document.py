"""A student's key: the answers at a glance, then each problem worked step by step."""

from pauta.documents import phrases
from pauta.documents.addressing import id_share, personal_heads, printed_id
from pauta.documents.key.answers import Solved, answers_table
from pauta.documents.key.solution import worked_solution
from pauta.documents.model import Block, Document, FieldRow, Heading, NewPage
from pauta.documents.statements import masthead
from pauta.generator.variants import Sheet
from pauta.notation.typesetting.prose import Paragraph, Run
from pauta.templates.exam import Exam

_MOST_STEPS_TO_SHARE_A_PAGE = 8


def key_document(exam: Exam, sheet: Sheet) -> Document:
    language, student = exam.language, sheet.student
    solutions = [
        Solved(str(position), exam.problem_at(position, variant.problem), variant, language)
        for position, variant in enumerate(sheet.variants, start=1)
    ]
    title = f"{exam.title} · {phrases.KEY(language)}"
    share = max(id_share(student), 0.3)
    name = (phrases.NAME(language), student.name, round(1 - share, 2))
    fields = (name, (phrases.ID(language), student.id, share))
    whose = FieldRow(fields if sheet.named else ((phrases.CODE(language), sheet.code, 0.3),))
    blocks: list[Block] = [
        masthead(exam, title),
        whose,
        Heading((Run(phrases.ANSWERS(language)),)),
        answers_table(solutions),
        Paragraph((Run(phrases.ABOUT_RANGES(language), italic=True),)),
    ]
    for solved in solutions:
        blocks += [NewPage()] if len(solved.problem.steps) > _MOST_STEPS_TO_SHARE_A_PAGE else []
        blocks += worked_solution(solved)
    running = personal_heads(exam, sheet, phrases.KEY(language))
    return Document(
        f"{title}: {printed_id(sheet)}", language, exam.paper, running, False, tuple(blocks)
    )
