"""Each student's access code, in a table that a mail merge can send out."""

from collections.abc import Sequence
from pathlib import Path

from pauta.exchange.rosters.finding import email_of
from pauta.exchange.rosters.sections import sections_of
from pauta.exchange.workbooks.writing import HEADER, new_workbook, write_text
from pauta.generator.variants import Student
from pauta.translation import tr

FILE_NAME = "access-codes.xlsx"


# A student, their sheet's code if it is for one exam, and their access code.
AccessRow = tuple[Student, str, str]


def write_access_codes(path: Path, codes: Sequence[AccessRow], address: str) -> None:
    # Not translated: a mail merge names its fields by these.
    rows = [("id", "name", "email", "sheet", "access code", "link", "section")]
    for student, sheet, access in codes:
        link, sections = f"{address}/enter/{access}", ", ".join(sections_of(student))
        rows.append((student.id, student.name, email_of(student), sheet, access, link, sections))
    with new_workbook(path) as workbook:
        table, header = workbook.add_worksheet(tr("Access codes")), workbook.add_format(HEADER)
        for at, row in enumerate(rows):
            for column, text in enumerate(row):
                write_text(table, at, column, text, None if at else header)
        table.freeze_panes(1, 0)
        table.autofit()
