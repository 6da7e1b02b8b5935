"""Files of answers: tables, forms and Moodle's report. Reading one twice must change nothing."""

import csv
import io
import tempfile
from pathlib import Path

import pauta
from benchmarks.fuzzing.target import CELL, LINE, NUMBER, ODD_NUMBERS, ROOT, WORD, Target
from pauta.exchange.quizzes.gaps import questions_of
from pauta.files.tables import read_grids
from pauta.record.store import open_record
from pauta.stages.marking.answer_intake import take_answers

FOLDER = Path(tempfile.mkdtemp())
OUT, PATH = FOLDER / "out", FOLDER / "typed.csv"
_PIN = (ROOT / "tests" / "samples" / "overhung-pin.yaml").as_posix()
(FOLDER / "exam.yaml").write_text(f"format: 1\ntitle: T\nseed: 1\nproblems: ['{_PIN}']\n", "utf-8")
(FOLDER / "roster.csv").write_text(
    "id,name,email\n007,Ana Uno,a@example.edu\n20111222-3,Beto Dos,b@example.edu\n", "utf-8"
)
pauta.generate(FOLDER / "exam.yaml", FOLDER / "roster.csv", OUT, engine="none", copies=1)
with open_record(OUT) as _record:
    _SHEETS = _record.generated_sheets()
    _QUESTIONS = questions_of(_record.exam(), _SHEETS, _SHEETS)


def answers(content):
    PATH.write_bytes(content)
    with open_record(OUT) as record, record.scratch_copy() as copy:
        first = take_answers(copy, OUT, [PATH], None, None).answers
        assert copy.ledger.answers() == first
        assert take_answers(copy, OUT, [PATH], None, None).answers == first
    # No figure is made up: each answer's are all in one row, unless two rows disagree.
    rows = ["".join(row.texts) for row in read_grids(content, "")[0].rows]
    for answer in (answer for sheet in first.values() for answer in sheet.values()):
        figures = set(filter(str.isdigit, answer.text))
        assert answer.doubt or any(figures <= set(row) for row in rows), answer
    return first


def _report(header, state, time, part):
    text = io.StringIO()
    people = [
        ("Uno", "Ana", "a@example.edu"),
        ("Dos", "Beto", "b@example.edu"),
        ("Tres", "Cora", "c@example.edu"),
    ]
    response = f"{part} 1: 400.5; {part} 2: 2,6e2; {part} 3: Yes"
    rows = [
        [*who, state, time, f"Question code: {code} Overhung pin", response]
        for who, code in zip(people, _QUESTIONS, strict=False)
    ]
    csv.writer(text, lineterminator="\n").writerows([header.split(","), *rows])
    return text.getvalue()


_CODES = [sheet.code for sheet in _SHEETS]
_SEEDS = [
    'student,problem,step,answer,unit\n007,1,M,400,N m\n007,1,sigma,"260,8",\nBeto,1,M,3-Apr,\n',
    "id;name;sheet;1.M [N·m];1.sigma;yields\n;;;Nm;(MPa);\n"
    f"7;Ana Uno;{_CODES[0]};1,5;2 GPa;yes\n"
    f"99;Cora Tres;{_CODES[2]};4;-;no\n;;{_CODES[1]};5;6;\n",
    f"Title\n\nsheet\tRUT\n{_CODES[2]}\t20.111.222-3\n",
    "Timestamp,Email Address,Student ID (8 digits),Problem 1: moment M (N·m),sigma in MPa\n"
    "3/4/2026 9:05:01,a@example.edu,007,400,260\n13/4/2026 1:05 p. m.,a@example.edu,7,,261\n",
    "ID,Start time,Completion time,Email,Name,Name2,M,M unit,Points - M\n"
    "1,46100.5,46100.6,anonymous,,Beto Dos,0.4,kN m,1\n",
    _report(
        "Last name,First name,Email address,Status,Completed,Question 1,Response 1",
        "Finished", "24 December 2026 9:09 AM", "part",
    ),
    _report(
        "Apellido(s),Nombre,Dirección de correo,Estado,Finalizado,Pregunta 1,Respuesta 1",
        "Finalizado", "24 de diciembre de 2026  09:09", "parte",
    ),
]  # fmt: skip
_WORDS = [
    *ODD_NUMBERS,
    *_CODES,
    *_QUESTIONS,
    "-",
    '"',
    "In progress",
    "99999,9",
    "#N/A",
    "<",
    "code",
]
TARGET = Target(
    [answers], _SEEDS, _WORDS, [CELL, CELL, LINE, NUMBER, WORD], longest=1500, takes_bytes=True
)
