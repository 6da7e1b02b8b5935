"""Telling of marked sheets that count for no student."""

from pauta.exchange.notes import some_of
from pauta.exchange.students import described
from pauta.language import Phrase
from pauta.record.seating import Seating
from pauta.stages.marked import Marked
from pauta.stages.reporting import Reporter
from pauta.stages.results import Flag

_UNNAMED = Phrase(
    "This sheet has no student's id yet.", "Esta hoja aún no tiene el id de un estudiante."
)
_TWO_SHEETS = Phrase(
    "{student} has the sheets {codes}, and none counts until that is settled.",
    "{student} tiene las hojas {codes}, y ninguna cuenta hasta que se aclare.",
)


def unclaimed_sheets(marked: Marked, seating: Seating, reporter: Reporter) -> dict[str, Flag]:
    """Their flags, by code."""
    language = marked.exam.language
    flags: dict[str, Flag] = {}
    for dispute in seating.disputes:
        blanks = {"student": described(dispute.student), "codes": ", ".join(dispute.codes)}
        flag = Flag("two-sheets", _TWO_SHEETS(language, **blanks))
        flags |= dict.fromkeys(dispute.codes, flag)
        reporter.note(
            f"{_TWO_SHEETS('en', **blanks)} If the unnamed sheet is not theirs, correct its id or "
            "type - there. If it is, type - over the other sheet's answers, or undo them."
        )
    if codes := [each.code for each in marked.sheets if not each.named and each.code not in flags]:
        flags |= dict.fromkeys(codes, Flag("unnamed", _UNNAMED(language)))
        reporter.note(
            f"{len(codes)} sheet(s) are marked but have no student's id: {some_of(codes)}. "
            "Type each id beside its code in answers.xlsx, and grade again."
        )
    return flags
