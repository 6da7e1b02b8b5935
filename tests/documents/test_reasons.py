import pytest

import pauta
from pauta.banks.loader import open_problem
from pauta.documents.feedback.reasons import reason_line
from pauta.notation.typesetting.prose import InlineMaths, Run
from pauta.templates.printer import Printer
from tests.support import problem_text

STEPS = """
    a: {formula: 3 * g, points: 1}
    sigma: {formula: 2 * a, points: 1}
    tau: {formula: 7 * a, points: 1}
    critical:
      label: {en: Worst place, es: Peor lugar}
      choose: {A: {when: g > 1}, B: {when: g <= 1}}
      points: 1
    n:
      formula: if(critical == "A", 5, 8)
      points: 1
"""


@pytest.mark.parametrize(("language", "label"), [("en", "“Worst place”"), ("es", "«Peor lugar»")])
def test_a_reason_calls_steps_as_the_sheet_does(write, language, label):
    path = write("p.yaml", problem_text("g: 10", STEPS))
    printer = Printer(open_problem(str(path)), language, {})

    def shown(step, **answers):
        line = reason_line(
            printer, pauta.mark(path, answers, language=language).steps[step].message
        )
        words = "".join(part.text for part in line if isinstance(part, Run))
        return words, [part.maths for part in line if isinstance(part, InlineMaths)]

    words, symbols = shown("n", critical="B", n=8)
    assert label in words and "critical" not in words and symbols == []
    words, symbols = shown("tau", a=30, tau=60)
    assert "sigma" not in words and symbols == [printer.symbol("sigma")]
    # The step `a` is named once, though the sentence has the word too.
    assert shown("tau", sigma=100, tau=350)[1] == [printer.symbol("a")]
