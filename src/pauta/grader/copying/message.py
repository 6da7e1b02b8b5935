"""The evidence of copying, in words."""

import math

from pauta.grader.copying.cases import Copying
from pauta.language import Language, Message
from pauta.notation.numbers import grouped

_FINDINGS = {
    "right-for-classmate": Message(
        "These answers do not fit this student's variant, but fit that of {who}: {boxes}."
    ),
    "same-wrong-answer": Message("These wrong answers are the same as those of {who}: {boxes}."),
}
_CHANCE = Message(
    "In a class of {size}, the chance of such a likeness without copying is under 1 in {odds}."
)
_EITHER_WAY = Message("The answers do not show who copied from whom.")
# The estimate is not good enough to claim longer odds than a million to one.
_MOST_ZEROS = 6


def copying_message(copying: Copying, language: Language) -> str:
    classmate, sentences = copying.classmate, []
    who = f"{classmate.name} ({classmate.id})" if classmate.name else classmate.id
    for kind, finding in _FINDINGS.items():
        boxes = [f"{each.position}.{each.step}" for each in copying.answers if each.kind == kind]
        if boxes:
            sentences.append(finding(language, who=who, boxes=", ".join(boxes)))
    zeros = int(-math.log10(max(copying.chance, 0.1 ** (_MOST_ZEROS + 1))))
    odds = max(10 ** min(zeros, _MOST_ZEROS), 20)
    sentences.append(_CHANCE(language, size=copying.class_size, odds=grouped(str(odds))))
    if copying.either_way:
        sentences.append(_EITHER_WAY(language))
    return " ".join(sentences)
