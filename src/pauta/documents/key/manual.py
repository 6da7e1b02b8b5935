"""A solution manual, as chapters that are typeset apart and then bound."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from pauta.documents import phrases
from pauta.documents.key.answers import Solved, answers_table
from pauta.documents.key.solution import worked_solution
from pauta.documents.model import (
    Block,
    ColumnLayout,
    Document,
    Heading,
    Masthead,
    NewPage,
    Space,
    Table,
)
from pauta.documents.sheet.appendix import appendix
from pauta.documents.statements import problem_title, question, statement
from pauta.language import Message
from pauta.notation.typesetting.prose import Line, Run
from pauta.templates.exam import Exam

_MANUAL = Message("Solution manual")
_STUDENT_EDITION = Message("Problems and final answers")
_CONTENTS = Message("Contents")
_FINAL_ANSWERS = Message("Final answers")
_CONTENTS_COLUMNS: tuple[ColumnLayout, ...] = ((0.88, "left"), (0.12, "right"))
_DOWN_THE_PAGE = 70.0


@dataclass(frozen=True)
class Chapter:
    title: Line
    document: Document


def chapters(exam: Exam, problems: Sequence[Sequence[Solved]], for_students: bool) -> list[Chapter]:
    """`problems` holds each problem's variants."""
    language, made = exam.language, []
    for number, variants in enumerate(problems, start=1):
        blocks: list[Block] = []
        for solved in variants:
            blocks += (
                [NewPage()] if blocks and not for_students and solved.problem.data_used else []
            )
            blocks += (
                _posed(solved) if for_students else worked_solution(solved, with_mistakes=True)
            )
        made.append((problem_title(variants[0].printer, number), blocks))
    if exam.appendix and (handouts := appendix([each[0].problem for each in problems], language)):
        made.append(((Run(phrases.APPENDIX(language)),), handouts))
    every = [solved for variants in problems for solved in variants]
    title = (Run(_FINAL_ANSWERS(language)),)
    made.append((title, [Heading(title), answers_table(every, for_marking=not for_students)]))
    return [Chapter(title, _document(exam, for_students, blocks)) for title, blocks in made]


def front_matter(exam: Exam, for_students: bool, contents: Sequence[tuple[Line, int]]) -> Document:
    """The title page and the contents, which have no page numbers of their own."""
    language = exam.language
    kind = (_STUDENT_EDITION if for_students else _MANUAL)(language)
    rows = tuple((title, (Run(str(page)),)) for title, page in contents)
    blocks: list[Block] = [
        Space(_DOWN_THE_PAGE),
        Masthead(exam.course, exam.title, kind, exam.logo),
        NewPage(),
        Heading((Run(_CONTENTS(language)),)),
        Table(((), (Run(phrases.PAGE(language)),)), rows, _CONTENTS_COLUMNS),
    ]
    return replace(_document(exam, for_students, blocks), first_page=0)


def _posed(solved: Solved) -> list[Block]:
    asks = (block for part in solved.problem.parts for block in question(solved.printer, part))
    return [*statement(solved.printer, solved.number), *asks]


def _document(exam: Exam, for_students: bool, blocks: Sequence[Block]) -> Document:
    kind = (_STUDENT_EDITION if for_students else _MANUAL)(exam.language)
    return Document(
        f"{exam.title}: {kind}", exam.language, exam.paper, (exam.title, kind), False, tuple(blocks)
    )
