"""Printing a solution manual."""

import itertools
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from pauta.banks.loader import is_exam_file, open_exam, open_problems
from pauta.documents.key.answers import Solved
from pauta.documents.key.manual import chapters, front_matter
from pauta.documents.pdf.files import bound
from pauta.documents.pdf.printing import choose_engine, print_chapters, print_documents
from pauta.errors import InputError
from pauta.files.atomic import write_whole
from pauta.generator import random_numbers
from pauta.generator.sampling import Sampler
from pauta.generator.single import one_variant
from pauta.language import Language, Message, known_language
from pauta.notation.typesetting.prose import plain_line
from pauta.stages.progress import Reporter, pass_on
from pauta.templates.exam import Exam, exam_of
from pauta.templates.problem import Problem

_BANK_TITLE = Message("Machine design")
_OWN_TITLE = Message("Problems")
_MOST_VARIANTS = 100
_TASK = "Printing the manual"


def manual(
    *sources: str | Path,
    out: str | Path,
    language: Language | None = None,
    variants: int = 1,
    student: bool = False,
    example: str | None = None,
    seed: int | str = 1,
    engine: str = "auto",
    reporter: Reporter | None = None,
) -> Path:
    """Writes a PDF for one exam file, for some problems or folders of them, or for the whole bank.

    The `student` edition has only statements and final answers. With `example`, each problem that
    has an example of that name starts with it.
    """
    if not 1 <= variants <= _MOST_VARIANTS:
        raise InputError(f"a manual has 1 to {_MOST_VARIANTS} variants.", "Change --variants.")
    if Path(out).suffix.lower() != ".pdf":
        raise InputError(f"a manual is a PDF, and '{out}' is not.", "End its name in .pdf.")
    reporter = reporter or Reporter()
    exam = _exam([str(each) for each in sources], language and known_language(language))
    pass_on(exam.notes, reporter)
    press, announcement = choose_engine(engine, exam.language)
    reporter.note(announcement)
    problems = [problem for position in exam.positions for problem in position]
    solved = [
        _solved(exam, each, number, variants, example, str(seed))
        for number, each in enumerate(problems, start=1)
    ]
    made = chapters(exam, solved, student)
    reporter.progress(_TASK, 0, len(made))
    printed = print_chapters([chapter.document for chapter in made], press)
    starts = itertools.accumulate((each.pages for each in printed), initial=1)
    contents = [(chapter.title, page) for chapter, page in zip(made, starts, strict=False)]
    pdfs = [each.pdf for each in printed]
    front = front_matter(exam, student, contents)
    titles = [plain_line(title) for title, _ in contents]
    write_whole(Path(out), bound(front.title, print_documents([front], press)[0].pdf, pdfs, titles))
    reporter.progress(_TASK, len(made), len(made))
    return Path(out)


def _exam(sources: Sequence[str], language: Language | None) -> Exam:
    if len(sources) == 1 and is_exam_file(Path(sources[0])):
        exam = open_exam(Path(sources[0]))
        return replace(exam, language=language or exam.language)
    exam = exam_of(open_problems(sources), language or "en")
    return replace(exam, title=(_OWN_TITLE if sources else _BANK_TITLE)(exam.language))


def _solved(
    exam: Exam, problem: Problem, number: int, count: int, example: str | None, seed: str
) -> list[Solved]:
    count = count if problem.data_used else 1
    variants = [one_variant(problem, seed, example, {})[0]] if example in problem.examples else []
    tickets = [
        random_numbers.ticket("manual", seed, number, at) for at in range(count - len(variants))
    ]
    variants += Sampler(problem, seed, (each.given for each in variants)).variants(tickets)
    return [
        Solved(f"{number}.{at}" if count > 1 else str(number), problem, variant, exam.language)
        for at, variant in enumerate(variants, start=1)
    ]
