"""The parts of the class report that may call for action: the key, the variants and copying."""

import re
from collections.abc import Sequence

from pauta.documents import phrases
from pauta.documents.model import Block, Together
from pauta.documents.report import phrases as words
from pauta.documents.report.parts import Subject, explanation, problem_name, sentence
from pauta.documents.statements import problem_title, step_title
from pauta.generator.variants import Student
from pauta.grader.statistics.fairness import SMALLEST_GROUP, Fairness, GroupCondition, HarderGroup
from pauta.grader.statistics.keys import KeyFault
from pauta.grader.statistics.ratios import SharedRatio
from pauta.grader.statistics.summary import ClassStatistics
from pauta.language import Message
from pauta.notation.numbers import plain_number
from pauta.notation.typesetting import maths as m
from pauta.notation.typesetting.prose import InlineMaths, Line, Paragraph, Run, in_bold, listed
from pauta.templates.answer_forms import OneOf
from pauta.templates.exam import Exam
from pauta.templates.printer import Printer

_RELATIONS = {"=": "=", "!=": "≠", "<=": "≤", ">": ">"}
_IN_PROBLEM = Message(" (problem {number})")
_BULLET = "•"
_MOST_STEPS_NAMED = 8


def key_fault_blocks(subject: Subject, statistics: ClassStatistics) -> list[Block]:
    language, faults = subject.language, statistics.key_faults
    blocks: list[Block] = [subject.heading(words.KEY_FAULTS)]
    for fault in faults:
        advice = words.CHECK_FORMULA if fault.formula else words.CHECK_FILE
        paragraphs = (
            Paragraph(key_fault_line(subject, statistics, fault), _BULLET, 1),
            Paragraph((Run(advice(language)),), depth=1),
            Paragraph(_typed(rekey_command(subject.exam, fault)), depth=2),
        )
        blocks.append(Together(paragraphs))
    if faults:
        return [*blocks, explanation(words.ABOUT_REKEY(language))]
    return [*blocks, sentence(words.NO_KEY_FAULTS(language))]


def key_fault_line(subject: Subject, statistics: ClassStatistics, fault: KeyFault) -> Line:
    language, printer = subject.language, subject.printer(fault.position, fault.problem)
    step = printer.problem.steps[fault.step]
    line = _lead(subject, fault)
    counts = {"students": fault.students, "answered": fault.answered}
    if isinstance(step.form, OneOf):
        pairs = (
            (
                *in_bold(printer.line(step.form.option(chosen).label)),
                Run(words.INSTEAD_OF(language)),
                *in_bold(printer.line(step.form.option(right).label)),
            )
            for right, chosen in fault.options
        )
        line += (Run(words.SAME_OPTION(language, **counts)), *listed(pairs), Run("."))
    elif fault.ratio:
        ratio = _ratio(subject, fault.ratio)
        line += (Run(words.SAME_RATIO(language, ratio=ratio, **counts)),)
    if fault.unasked:
        names = ["…"] * (len(fault.unasked) > _MOST_STEPS_NAMED)
        names += fault.unasked[-_MOST_STEPS_NAMED:]
        line += (Run(words.MAY_BE_EARLIER(language, steps=", ".join(names))),)
    place = (fault.position, fault.problem, fault.step, fault.diagnosis)
    for each in statistics.mistakes:
        if (each.position, each.problem, each.step, each.diagnosis) == place:
            line += (Run(words.KNOWN_MISTAKE(language)), *each.wording)
    return line


def _lead(subject: Subject, finding: KeyFault | SharedRatio) -> Line:
    printer = subject.printer(finding.position, finding.problem)
    box = f"{problem_name(subject.exam, finding.position, finding.problem)}.{finding.step}"
    title = step_title(printer, printer.problem.steps[finding.step])
    return Run(box, bold=True), Run(" ("), *title, Run("): ")


def _ratio(subject: Subject, ratio: float) -> str:
    return plain_number(ratio, subject.language).replace("-", "−")


def shared_ratio_blocks(subject: Subject, ratios: Sequence[SharedRatio]) -> list[Block]:
    if not ratios:
        return []
    return [
        subject.heading(words.SHARED_RATIOS),
        *(Paragraph(shared_ratio_line(subject, shared), _BULLET, 1) for shared in ratios),
        explanation(words.ABOUT_SHARED_RATIOS(subject.language)),
    ]


def shared_ratio_line(subject: Subject, shared: SharedRatio) -> Line:
    language, printer = subject.language, subject.printer(shared.position, shared.problem)
    finding = (words.VARYING_RATIO if shared.varies else words.SAME_RATIO)(
        language,
        students=shared.students,
        answered=shared.answered,
        ratio=_ratio(subject, shared.ratio),
    )
    line = (*_lead(subject, shared), Run(finding))
    if shared.factor is None:
        return line
    step = printer.problem.steps.get(shared.factor)
    name = step_title(printer, step) if step else (InlineMaths(printer.symbol(shared.factor)),)
    return (*line, Run(words.AS_IF[shared.power](language)), *name, Run("."))


def rekey_command(exam: Exam, fault: KeyFault, folder: str = "DIR") -> str:
    problem = problem_name(exam, fault.position, fault.problem)
    if fault.formula is None:
        return f"pauta rekey {_quoted(folder)} {_quoted(problem)} --from FILE"
    box, formula = _quoted(f"{problem}.{fault.step}"), fault.formula.replace('"', "'")
    return f'pauta rekey {_quoted(folder)} {box} --formula "{formula}"'


def _typed(command: str) -> Line:
    """A change of face keeps a font from joining an option's two hyphens into a dash."""
    before, _, after = command.partition(" --")
    return Run(f"{before} ", bold=True), Run("-", True, True), Run(f"-{after}", bold=True)


def _quoted(argument: str) -> str:
    """Double quotes are the only ones that every shell has."""
    return argument if re.fullmatch(r"[\w./:-]+", argument) else f'"{argument}"'


def fairness_blocks(subject: Subject, fairness: Fairness) -> list[Block]:
    language, heading = subject.language, subject.heading(words.FAIRNESS)
    if not fairness.comparisons:
        return [heading, sentence(words.NOTHING_TO_COMPARE(language, count=SMALLEST_GROUP))]
    found = [Paragraph(harder_line(subject, each), _BULLET, 1) for each in fairness.harder]
    return [
        heading,
        *(found or [sentence(words.NONE_HARDER(language))]),
        explanation(words.ABOUT_FAIRNESS(language, count=fairness.comparisons)),
    ]


def harder_line(subject: Subject, harder: HarderGroup) -> Line:
    language, printer = subject.language, subject.printer(harder.position, harder.group.problem)
    chance = words.CHANCE(language, percent=subject.fixed(100 * harder.chance, 1))
    finding = words.HARDER(
        language,
        students=harder.students,
        others=harder.others,
        gap=phrases.points(harder.gap, language),
        chance=words.TINY_CHANCE(language) if harder.chance < 0.001 else chance,
    )
    condition = _condition(printer, harder.group.condition) if harder.group.condition else ()
    return (*in_bold(problem_title(printer, harder.position)), *condition, Run(finding))


def _condition(printer: Printer, condition: GroupCondition) -> Line:
    language, name = printer.language, condition.name
    if step := printer.problem.choices.get(name):
        return (
            Run(words.WHERE_ANSWER(language)),
            *step_title(printer, step),
            Run(words.IS[condition.relation](language)),
            *printer.line(step.form.option(condition.value).label),
        )
    if isinstance(condition.value, str):
        negation = words.OTHER_THAN(language) if condition.relation == "!=" else ""
        return (Run(words.WITH(language) + negation + condition.value),)
    value = Printer(printer.problem, language, {name: condition.value}).value(name)
    relation = (*printer.symbol(name), m.Sign(_RELATIONS[condition.relation]), *value)
    return Run(words.WITH(language)), InlineMaths(relation)


def copying_blocks(subject: Subject, flags: Sequence[tuple[Student, str]]) -> list[Block]:
    heading = subject.heading(words.COPYING)
    if not flags:
        return [heading, sentence(words.NO_COPYING(subject.language))]
    items = (
        Paragraph(
            (
                Run(
                    f"{student.id} {student.name}".strip(),
                    bold=True,
                    link=subject.links.get(student.id, ""),
                ),
                Run(". "),
                *_as_printed(subject, message),
            ),
            _BULLET,
            1,
        )
        for student, message in flags
    )
    return [heading, *items, explanation(words.ABOUT_COPYING(subject.language))]


def _as_printed(subject: Subject, evidence: str) -> Line:
    """The student may be shown this, and knows a box by its title and not as `7.vm_a`."""
    line: Line = ()
    for at, text in enumerate(re.split(r"(?<= )(\d+\.[^\W\d]\w*)", evidence)):
        position, _, name = text.partition(".")
        is_box = at % 2 and 0 < int(position) <= len(subject.exam.positions)
        asking = (
            (each for each in subject.exam.positions[int(position) - 1] if name in each.boxes)
            if is_box
            else iter(())
        )
        if problem := next(asking, None):
            symbol = InlineMaths(subject.printer(int(position), problem.id).symbol(name))
            line += (symbol, Run(_IN_PROBLEM(subject.language, number=position)))
        else:
            line += (Run(text),)
    return line
