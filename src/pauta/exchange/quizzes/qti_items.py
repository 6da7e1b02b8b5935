"""The parts of a QTI 1.2 item, in the shapes that Canvas's importers look for."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from xml.etree.ElementTree import Element

from pauta.exchange.quizzes.accepted import Window, written
from pauta.exchange.quizzes.gaps import ClozeGap
from pauta.exchange.quizzes.lms_html import html_line
from pauta.exchange.quizzes.xml_text import node

_RESPONSE = "response1"
_FEEDBACK = "general_fb"


@dataclass(frozen=True)
class QtiResponse:
    # Canvas's name for the kind of question.
    kind: str
    field: Element
    # Each is a way to full marks.
    conditions: Sequence[Element] = ()


def numerical(windows: Sequence[Window]) -> QtiResponse:
    conditions = []
    for window in windows:
        value, margin = map(Decimal, written(window))
        bounds = node("and", _test("vargte", value - margin), _test("varlte", value + margin))
        conditions.append(node("or", _test("varequal", value), bounds))
    return QtiResponse("numerical_question", _typed(fibtype="Decimal"), conditions)


def choice(gap: ClozeGap, right: object) -> QtiResponse:
    idents = {option.key: f"option{at}" for at, option in enumerate(gap.options, start=1)}
    labels = (
        node("response_label", _material(html_line(option.label)), ident=idents[option.key])
        for option in gap.options
    )
    options = node("render_choice", *labels)
    field = node("response_lid", options, ident=_RESPONSE, rcardinality="Single")
    condition = node("varequal", idents[str(right)], respident=_RESPONSE)
    return QtiResponse("multiple_choice_question", field, [condition])


def essay() -> QtiResponse:
    return QtiResponse("essay_question", _typed())


def item(
    ident: str, title: str, points: float, text: str, response: QtiResponse, solution: str
) -> Element:
    facts = {"question_type": response.kind, "points_possible": f"{points:g}"}
    fields = (
        node("qtimetadatafield", node("fieldlabel", label), node("fieldentry", entry))
        for label, entry in facts.items()
    )
    score = node("decvar", varname="SCORE", vartype="Decimal", minvalue="0", maxvalue="100")
    feedback = node("displayfeedback", feedbacktype="Response", linkrefid=_FEEDBACK)
    rules = [_rule(node("other"), feedback, goes_on="Yes")]
    for condition in response.conditions:
        full_marks = node("setvar", "100", action="Set", varname="SCORE")
        rules.append(_rule(condition, full_marks, goes_on="No"))
    return node(
        "item",
        node("itemmetadata", node("qtimetadata", *fields)),
        node("presentation", _material(text), response.field),
        node("resprocessing", node("outcomes", score), *rules),
        node("itemfeedback", node("flow_mat", _material(solution)), ident=_FEEDBACK),
        ident=ident,
        title=title,
    )


def _typed(**attributes: str) -> Element:
    box = node("render_fib", node("response_label", ident="answer1"), **attributes)
    return node("response_str", box, ident=_RESPONSE, rcardinality="Single")


def _test(tag: str, number: Decimal) -> Element:
    return node(tag, f"{number:f}", respident=_RESPONSE)


def _rule(condition: Element, effect: Element, goes_on: str) -> Element:
    return node("respcondition", node("conditionvar", condition), effect, **{"continue": goes_on})


def _material(html: str) -> Element:
    return node("material", node("mattext", html, texttype="text/html"))
