"""The queue of students' appeals."""

from fastapi import APIRouter
from starlette.exceptions import HTTPException
from starlette.responses import Response

from pauta.documents.key.answers import Solved, accepted_range, final_answer
from pauta.record.store import open_record
from pauta.stages.marking.marked import marked_class
from pauta.stages.online.answering import LONGEST_TEXT, tidied
from pauta.stages.online.appealing import answer_appeal, appeals_in_class
from pauta.translation import tr
from pauta.web.instructor.scans.views import handwriting_of
from pauta.web.instructor.staff import FormText, Staff
from pauta.web.questions import line_html, problem_view, reason_html

router = APIRouter(prefix="/instructor/appeals")


@router.get("")
def queue(staff: Staff) -> Response:
    with open_record(staff.folder) as record:
        appeals = appeals_in_class(record)
    codes = {appeal.box[0] for appeal in appeals}
    marked, rows = marked_class(staff.folder, codes), []
    papers = {
        sheet.code: (sheet, mark) for sheet, mark in zip(marked.sheets, marked.marks, strict=True)
    }
    for appeal in sorted(appeals, key=lambda appeal: bool(appeal.answer)):
        (code, position, name), exam = appeal.box, marked.exam
        sheet, mark = papers[code]
        variant, own = sheet.variants[position - 1], mark.problems[position - 1]
        problem = own.key or exam.problem_at(position, variant.problem)
        solved, step = Solved(str(position), problem, variant, exam.language), problem.steps[name]
        rows.append(
            {
                "appeal": appeal,
                "sheet": sheet,
                "box": problem_view(exam, position, problem, variant, {}).box(name),
                "mark": own.steps[name],
                "reason": reason_html(solved.printer, own.steps[name].message),
                "key": line_html(final_answer(solved, step)),
                "accepted": line_html(accepted_range(solved, step)),
            }
        )
    return staff.page(
        "marking/appeals.html",
        rows=rows,
        written_in=marked.exam.language,
        handwriting=handwriting_of(staff.folder, codes),
    )


@router.post("/{code}")
def answer(
    staff: Staff, code: str, box: FormText = "", answer: FormText = "", score: FormText = ""
) -> Response:
    place = staff.box(code, box)
    if len(answer) > LONGEST_TEXT:
        raise HTTPException(413, "long")
    made = answer_appeal(staff.folder, place, tidied(answer), score.strip(), staff.name)
    notice = (
        tr("The appeal is answered, and the mark is changed.")
        if made
        else tr("The appeal is answered.")
    )
    return staff.redirect(router.prefix, notice)
