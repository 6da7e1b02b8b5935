"""The commands for trying out one problem."""

import io
import math
import sys
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import pauta
from pauta.cli import options
from pauta.cli.terminal import number, points, print_json, print_table, reporting
from pauta.translation import tr, trn

if TYPE_CHECKING:
    from pauta.stages.results import Solution


def list_problems(
    folders: Annotated[
        list[str] | None, typer.Argument(metavar="[FOLDER...]", help="Your own banks.")
    ] = None,
    language: options.InLanguage = "en",
    topic: Annotated[
        str | None, typer.Option(metavar="NAME", help="Only this topic, such as fatigue.")
    ] = None,
    difficulty: Annotated[
        str | None, typer.Option(metavar="easy|medium|hard", help="Only this difficulty.")
    ] = None,
    minutes: Annotated[
        int | None, typer.Option(metavar="N", min=1, help="Only those that take at most so long.")
    ] = None,
    source: Annotated[
        str | None, typer.Option(metavar="WORDS", help="Only those whose source has these words.")
    ] = None,
    search: Annotated[
        str | None,
        typer.Option(metavar="WORDS", help="Only those with these words, in any language."),
    ] = None,
    show: Annotated[
        str | None, typer.Option(metavar="PROBLEM", help="Print its file, to copy and change.")
    ] = None,
    exams: Annotated[bool, typer.Option("--exams", help="List the ready exams instead.")] = False,
    as_json: options.AsJson = False,
) -> None:
    """List or search the problems that ship with Pauta, or those in a folder.

    \b
    Examples:
      pauta list --language es
      pauta list --topic fatigue --minutes 40
      pauta list --search "crack shaft"
      pauta list --show cantilever-bar
    """
    from pauta.banks.loader import own_problem_file
    from pauta.banks.topics import bank_topics
    from pauta.templates.description import DIFFICULTIES

    if exams:
        _list_exams(language, as_json)
        return
    if show:
        own = own_problem_file(show, Path(), folders) if folders else None
        text = pauta.problem_file(own or show)
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(encoding="utf-8")  # A Windows code page would lose its symbols.
        print(text.replace("\r\n", "\n"), end="")
        return
    entries = pauta.list_problems(
        *(folders or ()),
        language=language,
        topic=topic,
        difficulty=difficulty,
        minutes=minutes,
        source=source,
        search=search,
    )
    if as_json:
        print_json({"problems": [asdict(entry) for entry in entries]})
        return
    if not entries:
        print(tr("No problem matches. Try fewer words or filters."))
        return
    course: dict[str | None, int] = {known.key: at for at, known in enumerate(bank_topics())}
    levels: dict[str | None, str] = {key: name(language) for key, name in DIFFICULTIES.items()}
    in_order = sorted(
        entries,
        key=lambda entry: (course.get(entry.topic, len(course)), not entry.topic, entry.topic),
    )
    rows = (
        (
            *(entry.id, str(entry.steps), str(entry.boxes), points(entry.points), entry.title),
            *(entry.topic_title or "", levels.get(entry.difficulty, ""), str(entry.minutes or "")),
        )
        for entry in in_order
    )
    header = (
        *("id", tr("steps"), tr("boxes"), tr("points"), tr("title")),
        *(tr("topic"), tr("difficulty"), tr("minutes")),
    )
    print_table(header, rows, right=(1, 2, 3, 7))


def _list_exams(language: str, as_json: bool) -> None:
    entries = pauta.list_exams(language=language)
    if as_json:
        print_json({"exams": [asdict(entry) for entry in entries]})
        return
    rows = ((exam.id, str(exam.minutes), exam.title) for exam in entries)
    print_table(("id", tr("minutes"), tr("title")), rows, right=(1,))


def solve(
    problem: options.ProblemArgument,
    seed: options.Seed = None,
    example: options.ExampleOption = None,
    settings: options.Settings = None,
    boxes: options.BoxesOption = None,
    as_json: options.AsJson = False,
) -> None:
    """Solve one variant: its data, and each step's value and range.

    \b
    Examples:
      pauta solve cantilever-bar --example original
      pauta solve cracked-shaft --seed 7 --set d=35 --json
    """
    given = options.pairs(settings, "--set NAME=VALUE")
    with reporting() as reporter:
        solution = pauta.solve(
            problem, seed=seed, example=example, given=given, boxes=boxes, reporter=reporter
        )
    if as_json:
        print_json(solution.to_json())
    else:
        print_solution(solution)


def print_solution(solution: "Solution") -> None:
    data = (
        f"{name} = {number(given.value, 12)} {given.unit}".strip()
        for name, given in solution.given.items()
    )
    print(f"{solution.problem}: {', '.join(data)}\n")
    rows = (
        (
            name,
            number(", ".join(step.value) if isinstance(step.value, tuple) else step.value, figures),
            step.unit,
            number(step.low, figures),
            number(step.high, figures),
            points(step.points) if step.points else "",
        )
        for name, step in solution.steps.items()
        for figures in [_figures(step.low, step.high)]
    )
    header = (tr("step"), tr("value"), tr("unit"), tr("low"), tr("high"), tr("points"))
    print_table(header, rows, right=(1, 3, 4, 5))


def _figures(low: float | None, high: float | None) -> int:
    """Enough to tell a narrow range's ends apart, such as those of 5112.56 m ± 0.01 m."""
    if low is None or high is None or not 0 < high - low < math.inf:
        return 5
    return min(max(5, 2 + math.ceil(math.log10(max(-low, high) / (high - low)))), 12)


def mark(
    problem: options.ProblemArgument,
    answers: Annotated[
        list[str] | None, typer.Argument(metavar="STEP=ANSWER...", help="As a student wrote them.")
    ] = None,
    seed: options.Seed = None,
    example: options.ExampleOption = None,
    settings: options.Settings = None,
    boxes: options.BoxesOption = None,
    language: options.InLanguage = "en",
    as_json: options.AsJson = False,
) -> None:
    """Mark answers to one variant, step by step.

    \b
    Example:
      pauta mark cantilever-bar --example original "M_a=1,05 kN m" K_f=1.58 sigma_a=264
    """
    written, given = (
        options.pairs(answers, "STEP=ANSWER"),
        options.pairs(settings, "--set NAME=VALUE"),
    )
    with reporting() as reporter:
        marked = pauta.mark(
            problem,
            written,
            seed=seed,
            example=example,
            given=given,
            boxes=boxes,
            language=language,
            reporter=reporter,
        )
    if as_json:
        print_json(marked.to_json())
        return
    rows = (
        (name, step.answer, step.verdict, f"{points(step.score)}/{points(step.max)}", step.message)
        for name, step in marked.steps.items()
    )
    header = (tr("step"), tr("answer"), tr("verdict"), tr("points"), tr("reason"))
    print_table(header, rows, right=(3,))
    pending = sum(step.verdict == "review" for step in marked.steps.values())
    score, most = points(marked.score), points(marked.max)
    print()
    if pending:
        print(
            trn(
                "Total: {score} of {most}, with {count} to review",
                "Total: {score} of {most}, with {count} to review",
                pending,
                score=score,
                most=most,
            )
        )
    else:
        print(tr("Total: {score} of {most}", score=score, most=most))
