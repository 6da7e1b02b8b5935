"""The mistakes that the class made, with how many made each."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from pauta.grader.marks import StepMark
from pauta.grader.statistics.sittings import ProblemWork, Sitting
from pauta.language import Language, Message
from pauta.notation.typesetting.prose import Line, Run
from pauta.templates.answer_forms import OneOf
from pauta.templates.kinds import Step
from pauta.templates.printer import Printer

# The diagnosis of a wrong choice is this, and then the option's key.
_OPTION = "option:"
_CHOSE = Message("Chose: ")
# A student's own message names their values, so these say what such messages have in common.
_GENERAL = {
    "unit": Message("A wrong or missing unit."),
    "sign": Message("The wrong sign."),
    "power-of-ten": Message("Off by a power of ten."),
    "degrees-radians": Message("Degrees mixed up with radians."),
    "swapped": Message("The value of another box."),
}


@dataclass(frozen=True)
class CommonMistake:
    position: int
    problem: str
    step: str
    diagnosis: str
    # If it quotes a variant's values, they are those of the first student who made it.
    wording: Line
    students: int
    # Of so many who sat the problem.
    out_of: int


def common_mistakes(sittings: Sequence[Sitting], language: Language) -> tuple[CommonMistake, ...]:
    """The commonest first."""
    found = [each for sitting in sittings for each in _mistakes(sitting, language)]
    return tuple(sorted(found, key=lambda each: -each.students))


def chosen_option(form: OneOf, attempt: ProblemWork) -> str | None:
    """Its key, whichever letter it had on this student's sheet."""
    order = attempt.variant.steps[form.name].order
    option = form.read(attempt.steps[form.name].answer, order)
    return option.key if option else None


def _mistakes(sitting: Sitting, language: Language) -> Iterator[CommonMistake]:
    problem = sitting.problem
    for name in sitting.boxes:
        step, makers = problem.steps[name], defaultdict(list)
        for attempt, mark in sitting.answered(name):
            if mark.verdict == "wrong" and (diagnosis := _diagnosis(step, attempt)):
                makers[diagnosis].append(attempt)
        for diagnosis, (first, *others) in makers.items():
            printer = Printer(problem, language, first.variant.values)
            wording = _wording(printer, step, diagnosis, first.steps[name])
            counts = (1 + len(others), len(sitting.attempts))
            yield CommonMistake(sitting.position, problem.id, name, diagnosis, wording, *counts)


def _diagnosis(step: Step, attempt: ProblemWork) -> str | None:
    if not isinstance(step.form, OneOf):
        return attempt.steps[step.name].diagnosis
    chosen = chosen_option(step.form, attempt)
    return (
        None if chosen in (None, attempt.variant.steps[step.name].value) else f"{_OPTION}{chosen}"
    )


def _wording(printer: Printer, step: Step, diagnosis: str, mark: StepMark) -> Line:
    if isinstance(step.form, OneOf):
        option = step.form.option(diagnosis.removeprefix(_OPTION))
        return (Run(_CHOSE(printer.language)), *printer.line(option.label))
    # It may belong to an earlier step that had no box, and two steps may use one name.
    namesakes = [
        mistake
        for owner in (step, *printer.problem.steps.values())
        for mistake in owner.mistakes
        if mistake.name == diagnosis
    ]
    told = [each for each in namesakes if (printer.plain(each.says) or each.name) in mark.message]
    if diagnosis in _GENERAL and not told:
        return (Run(_GENERAL[diagnosis](printer.language)),)
    if namesakes:
        return printer.line((told or namesakes)[0].says) or (Run(diagnosis),)
    return (Run(mark.message),)
