import shlex
from xml.etree import ElementTree

import pytest

import pauta
from pauta.stages.marking.marked import marked_class
from pauta.stages.report import ClassReport
from tests.support import exam_text, pages_of, problem_text

BEAM = problem_text(
    "F: {from: 11, to: 99, by: 0.1, unit: kN}\nL: 2 m",
    "M: {formula: F * L, unit: kN*m, points: 1}\nhalf: {formula: M / 2, unit: kN*m, points: 3}",
)


@pytest.fixture
def sit(write, tmp_path):
    """Generates a class, and grades what `answer` makes of each student's number and solution."""

    def sit(size, answer, more="scale: 0-10", problems=("./beam.yaml",)):
        write("beam.yaml", BEAM)
        exam = write("exam.yaml", exam_text(*problems, more=f"seed: 1\n{more}"))
        names = "".join(f"s{at},<b>Ana & {at}\n" for at in range(size))
        folder = tmp_path / "the exam"
        pauta.generate(exam, write("roster.csv", f"id,name\n{names}"), folder, engine="none")
        students = pauta.show(folder).students
        keys = [
            {name: step.value for name, step in each.problems[0].steps.items()} for each in students
        ]
        rows = "".join(
            f"{student.id},1,{step},{text}\n"
            for at, student in enumerate(students)
            for step, text in answer(at, keys).items()
        )
        if rows:
            pauta.grade(folder, write("answers.csv", f"student,problem,step,answer\n{rows}"))
        return folder

    return sit


def doubled(at, keys):
    """Five double the moment, one is right, one cannot be read, and the last is absent."""
    moment = keys[at]["M"] * (2 if at < 5 else 1)
    return {} if at == 7 else {"M": moment, "half": "a third or so" if at == 6 else moment / 2}


def text_of(html):
    return " ".join("".join(ElementTree.parse(html).find("body").itertext()).split())


def test_both_files_say_the_same_in_the_exams_language(sit, engine):
    made = pauta.report(sit(8, doubled, "language: es\nscale: 1-7"), engine=engine)
    for text in (" ".join(pages_of(made.pdf)), text_of(made.html)):
        assert "Presentados: 7. No presentados: 1" in text
        # Five have 3 points of 4, one has 4 and one has 1 so far: 20/7.
        assert "Puntos (provisional)" in text and "2,86" in text
        assert "Nota (provisional)" in text and "Media (provisional)" in text
        assert "Aprobados (provisional): 6 de 7" in text and "redondeo a 0,1" in text
        assert '--formula "2 * (F * L)"' in text


def test_the_suggested_command_mends_the_key_and_makes_the_report_stale(sit, run):
    folder = sit(8, doubled)
    (fault,) = run("report", folder, "--engine", "none", "--json").json["key_faults"]
    assert (fault["step"], fault["ratio"], fault["students"]) == ("M", 2, 5)
    change = run(*shlex.split(fault["command"])[1:], "--apply", "--json").json
    assert str(folder / "report.html") in change["stale"]
    after = pauta.report(folder, engine="none")
    assert (after.key_faults, after.pdf) == ((), None)
    assert after.problems[0].steps[0].verdicts["correct"] == 5


def test_students_who_keep_an_earlier_key_with_other_steps(sit, write):
    folder = sit(8, doubled)
    fixed = BEAM.replace("F * L", "F * arm").replace("M:", "arm: {formula: L, unit: m}\n      M:")
    pauta.rekey(
        folder, 1, file=write("f.yaml", fixed.replace("M / 2", "M")), no_falls=True, apply=True
    )
    (fault,) = pauta.report(folder, engine="none").key_faults
    assert (fault.step, fault.ratio, fault.students) == ("M", 2, 5)


def test_a_dropped_step_leaves_the_statistics_and_the_total(sit):
    folder = sit(8, doubled)
    pauta.rekey(folder, "1.half", void="drop", apply=True)
    made = pauta.report(folder, engine="none")
    assert [step.step for step in made.problems[0].steps] == ["M"]
    assert (made.totals.max, made.totals.pending) == (1, 0)
    text = text_of(made.html)
    assert "Total: 1 point" in text and "Voided" in text and "so far" not in text


@pytest.mark.parametrize(("present", "mean"), [(0, None), (1, 4), (12, 4)])
def test_nobody_one_student_and_equal_marks(sit, run, present, mean):
    folder = sit(12, lambda at, keys: keys[at] if at < present else {}, more="")
    found = run("report", folder, "--engine", "typst", "--json").json
    totals = found["totals"]
    assert (totals["present"], (totals["points"] or {}).get("mean")) == (present, mean)
    assert found["harder"] == found["key_faults"] == []
    assert f"Absent: {12 - present}." in pages_of(found["pdf"])[0]


def test_copying_is_listed_with_names_as_text(sit):
    def answer(at, keys):
        key = keys[at or 1]
        return {name: key[name] for name in ("M_a", "M_m", "S_e", "sigma_a", "sigma_m")}

    made = pauta.report(sit(6, answer, problems=["cantilever-bar"]), engine="none")
    assert [each.student for each in made.copying] == ["s0"]
    assert "s0 <b>Ana & 0." in text_of(made.html)
    assert "(problem 1)" in text_of(made.html)
    assert "1.M_a" in made.copying[0].message and "1.M_a" not in text_of(made.html)


def test_a_server_gets_the_html_and_no_file_is_written(sit):
    folder = sit(8, doubled)
    before = {path: path.stat().st_mtime_ns for path in folder.rglob("*")}
    root = ElementTree.fromstring(f"<div>{ClassReport(marked_class(folder)).fragment()}</div>")
    assert {path: path.stat().st_mtime_ns for path in folder.rglob("*")} == before
    assert "7 to 8: 5; 8 to 9: 0; 9 to 10: 1" in root.find(".//{*}svg").get("aria-label")


def test_the_terminal_says_what_needs_attention(sit, run):
    out = run("report", sit(8, doubled), "--engine", "none").out
    assert "2.86 of 4 points so far" in out and "Consider: pauta rekey" in out


def test_a_folder_with_no_exam_is_bad_input(run, tmp_path):
    assert run("report", tmp_path).status == 2
    assert list(tmp_path.iterdir()) == []
