"""The reason for a mark, with steps called as the student's sheet prints them."""

import functools
import re

from pauta.grader import messages
from pauta.language import Language
from pauta.notation.typesetting.prose import InlineMaths, Line, Run
from pauta.templates.printer import Printer


def reason_line(printer: Printer, message: str) -> Line:
    """Only where a message names steps: a step may be called `a`, or `de`."""
    problem, line, done = printer.problem, list[Run | InlineMaths](), 0
    blanks = sorted(
        found.span(group)
        for pattern in _patterns(printer.language)
        for found in pattern.finditer(message)
        for group in range(1, pattern.groups + 1)
    )
    for start, end in blanks:
        for word in re.compile(r"[“«].*?[”»]|\w+").finditer(message, start, end):
            if (step := problem.steps.get(word[0])) is None or word.start() < done:
                continue
            line.append(Run(message[done : word.start()]))
            if step.label and step.name not in problem.formula_steps:
                line.append(Run(messages.QUOTED(printer.language, words=printer.plain(step.label))))
            else:
                line.append(InlineMaths(printer.symbol(step.name)))
            done = word.end()
    return (*line, Run(message[done:]))


@functools.cache
def _patterns(language: Language) -> list[re.Pattern[str]]:
    templates = (re.escape(message(language)) for message in messages.NAMING_STEPS)
    named = (re.sub(r"\\\{(steps|step|box)\\\}", "(.+?)", template) for template in templates)
    return [re.compile(pattern.replace(r"\{value\}", ".+?")) for pattern in named]
