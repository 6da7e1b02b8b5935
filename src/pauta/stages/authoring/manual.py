"""Printing a solution manual."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from pauta.banks.loader import is_exam_file, open_exam, open_problems
from pauta.banks.topics import by_topic
from pauta.documents.key.answers import Solved
from pauta.documents.manual.chapters import body
from pauta.documents.manual.outline import Chapter, Manual, ManualEdition
from pauta.documents.manual.references import References
from pauta.documents.pdf.binding import anchor_pages, bound
from pauta.documents.pdf.printing import Engine, choose_engine, print_documents
from pauta.errors import InputError
from pauta.files.atomic import write_whole
from pauta.generator import random_numbers
from pauta.generator.sampling.sampler import Sampler
from pauta.generator.single import one_variant
from pauta.generator.variants import Variant
from pauta.language import Language, Message, known_language
from pauta.stages.progress import Reporter, pass_on
from pauta.templates.description import DIFFICULTIES
from pauta.templates.exam import Exam, exam_of
from pauta.templates.problem import Problem
from pauta.translation import tr

_BANK_TITLE = Message("Machine design")
_OWN_TITLE = Message("Problems")
_OTHERS = Message("Other problems")
_MOST_VARIANTS = 100


def manual(
    *sources: str | Path,
    out: str | Path,
    language: Language | None = None,
    variants: int = 1,
    student: bool = False,
    solutions: bool = False,
    title: str | None = None,
    example: str | None = None,
    seed: int | str = 1,
    engine: str = "auto",
    reporter: Reporter | None = None,
) -> Path:
    """Writes a PDF for one exam file, for some problems or folders of them, or for the whole bank.

    The `student` edition has statements and final answers, and with `solutions` the working too.
    It never has marking details. With `example`, each problem that has an example of that name
    starts with it.
    """
    if not 1 <= variants <= _MOST_VARIANTS:
        cause = tr("a manual has 1 to {most} variants.", most=_MOST_VARIANTS)
        raise InputError(cause, tr("Ask for a number in that range."))
    if Path(out).suffix.lower() != ".pdf":
        cause = tr("a manual is a PDF, and '{name}' is not.", name=out)
        raise InputError(cause, tr("End its name in .pdf."))
    reporter, names = reporter or Reporter(), [str(source) for source in sources]
    exam = _exam(names, language and known_language(language))
    exam = replace(exam, title=title or exam.title)
    pass_on(exam.notes, reporter)
    chosen_engine, announcement = choose_engine(engine, exam.language)
    reporter.note(announcement)
    problems = [problem for position in exam.positions for problem in position]
    task, drawn = tr("Printing the manual"), []
    for number, problem in enumerate(problems, start=1):
        reporter.progress(task, number - 1, len(problems) + 1)
        drawn.append(_variants(problem, number, variants, example, str(seed)))
    for_students = ManualEdition.SOLUTIONS if solutions else ManualEdition.ANSWERS
    edition = for_students if student else ManualEdition.INSTRUCTOR
    chapters = _chapters(names, exam, problems, drawn)
    write_whole(Path(out), _printed(Manual(exam, edition, chapters), chosen_engine))
    reporter.progress(task, len(problems) + 1, len(problems) + 1)
    return Path(out)


def _is_an_exam(sources: Sequence[str]) -> bool:
    return len(sources) == 1 and is_exam_file(Path(sources[0]))


def _exam(sources: Sequence[str], language: Language | None) -> Exam:
    if _is_an_exam(sources):
        return open_exam(Path(sources[0]), language)
    exam = exam_of(open_problems(sources), language or "en")
    return replace(exam, title=(_OWN_TITLE if sources else _BANK_TITLE)(exam.language))


def _variants(
    problem: Problem, number: int, count: int, example: str | None, seed: str
) -> list[Variant]:
    count = count if problem.data_used else 1
    variants = [one_variant(problem, seed, example, {})[0]] if example in problem.examples else []
    tickets = [
        random_numbers.ticket("manual", seed, number, at) for at in range(count - len(variants))
    ]
    return variants + Sampler(problem, seed, (variant.given for variant in variants)).variants(
        tickets
    )


def _chapters(
    sources: Sequence[str],
    exam: Exam,
    problems: Sequence[Problem],
    drawn: Sequence[Sequence[Variant]],
) -> list[Chapter]:
    """An exam keeps its order and its numbers. A folder has no order, so the easy come first."""
    groups = by_topic({} if _is_an_exam(sources) else problem.topic for problem in problems)
    levels: list[str | None] = [*DIFFICULTIES]
    language, chapters = exam.language, []
    for count, (topic, places) in enumerate(groups, start=1):
        if all(Path(source).is_dir() for source in sources):
            places.sort(key=lambda at: levels.index(problems[at].difficulty or "medium"))
        chapter = str(count) if len(groups) > 1 else ""
        solved = []
        for place, at in enumerate(places, start=1):
            number = f"{chapter}.{place}" if chapter else str(place)
            solved.append(
                [
                    Solved(
                        f"{number}.{nth}" if drawn[at][1:] else number,
                        problems[at],
                        variant,
                        language,
                    )
                    for nth, variant in enumerate(drawn[at], start=1)
                ]
            )
        title = topic.title(language) if topic else _OTHERS(language) if chapter else exam.title
        chapters.append(Chapter(chapter, title, solved))
    return chapters


def _printed(manual: Manual, engine: Engine) -> bytes:
    printed = print_documents(body(manual), engine)
    pdfs, pages = [piece.pdf for piece in printed], sum(piece.pages for piece in printed)
    references = References(manual, anchor_pages(pdfs), index_page=pages + 1)
    front, index = print_documents([first := references.front_matter(), references.index()], engine)
    (heads,) = print_documents([references.running_heads(pages + index.pages)], engine)
    return bound(first.title, front.pdf, [*pdfs, index.pdf], heads.pdf, references.bookmarks())
