import shutil

import pytest

import pauta
from tests.support import exam_text, pages_of, problem_text, roster_text

# The key is wrong on purpose: the moment of a load at mid-span is F L / 4.
FAULTY = problem_text(
    "F: {from: 2, to: 9, by: 0.1, unit: kN}\nL: 2 m",
    "M: {formula: F * L / 2, unit: kN*m, points: 1}  # At mid-span\n"
    "twice:\n  formula: 2 * F\n  unit: kN\n  points: 3",
    statement="A force of {{ F }} acts on a span of {{ L }}.",
)


class Sat:
    def __init__(self, home):
        self.exam, self.roster, self.folder = home / "exam.yaml", home / "roster.csv", home / "out"

    def force(self, at):
        return pauta.show(self.folder).students[at].problems[0].given["F"].value

    def grades(self):
        return [each.grade for each in pauta.grade(self.folder).students]

    def rekey(self, target, **options):
        return pauta.rekey(self.folder, target, apply=True, **options)


@pytest.fixture(scope="module")
def graded(tmp_path_factory):
    """`a` is right, `b` agrees with the faulty key, `c` took L as 3 m, and `d` is absent."""
    home = tmp_path_factory.mktemp("sat")
    sat = Sat(home)
    (home / "beam.yaml").write_text(FAULTY, encoding="utf-8")
    sat.exam.write_text(exam_text("./beam.yaml", more="scale: 0-100"), encoding="utf-8")
    sat.roster.write_text(roster_text(*"abcd"), encoding="utf-8")
    pauta.generate(sat.exam, sat.roster, sat.folder, engine="none")
    a, b, c = map(sat.force, range(3))
    rows = f"id,M,twice\na,{a / 2},{2 * a}\nb,{b},{2.06 * b}\nc,{1.5 * c},{2 * c}\n"
    (home / "answers.csv").write_text(rows, encoding="utf-8")
    pauta.grade(sat.folder, home / "answers.csv")
    return home


@pytest.fixture
def sat(graded, tmp_path):
    return Sat(shutil.copytree(graded, tmp_path / "sat"))


def test_a_preview_shows_whose_marks_would_change_and_writes_nothing(sat, run):
    before = (sat.folder / "exam.sqlite").read_bytes()
    result = run("rekey", sat.folder, "M", "--formula", "F * L / 4")
    assert "2 students would change; 1 would fall" in result.out and "marks.xlsx" in result.out
    assert (sat.folder / "exam.sqlite").read_bytes() == before


def test_a_fixed_formula_is_marked_shown_backed_up_and_undone(sat, tmp_path):
    made = sat.rekey("1.M", formula="F * L / 4")
    assert [(each.id, each.falls) for each in made.students] == [("a", False), ("b", True)]
    assert made.stale == (sat.folder / "marks.xlsx",)
    assert sat.grades() == [100, 0, 75, None]
    assert pauta.show(sat.folder).students[0].problems[0].steps["M"].value == sat.force(0) / 2
    assert sat.rekey("1.M", formula="F * L / 4").act is None
    (tmp_path / "old").mkdir()
    shutil.copy(made.backup, tmp_path / "old" / "exam.sqlite")
    assert [each.grade for each in pauta.grade(tmp_path / "old").students] == [75, 25, 75, None]
    pauta.undo(sat.folder, made.act)
    assert sat.grades() == [75, 25, 75, None]


def test_no_falls_holds_through_later_rekeys(sat):
    assert not any(each.falls for each in sat.rekey("M", formula="F*L/4", no_falls=True).students)
    assert sat.grades() == [100, 25, 75, None]
    sat.rekey("twice", tolerance="4%")
    assert sat.grades() == [100, 100, 75, None]


def test_another_formula_is_accepted_as_well(sat):
    sat.rekey("M", also="F * L / 4")
    sat.rekey("M", also="3 * F * L / 4")
    assert sat.grades() == [100, 25, 100, None]


@pytest.mark.parametrize(("either", "expected"), [(True, 25), (False, 0)])
def test_a_correction_announced_in_the_room(sat, either, expected):
    sat.rekey("beam", given={"L": "300 cm"}, either=either)
    assert sat.grades() == [75, expected, 100, None]


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"void": "full"}, [100, 25, 100, None]),
        ({"void": "drop"}, [100, 0, 100, None]),
        ({"void": "drop", "no_falls": True}, [100, 25, 100, None]),
    ],
)
def test_voiding_a_step(sat, options, expected):
    sat.rekey("M", **options)
    assert sat.grades() == expected


def test_an_override_is_kept_through_a_rekey(sat):
    pauta.override(sat.folder, "b", "M", 0.5, reason="Appeal")
    sat.rekey("M", formula="F * L / 4")
    assert sat.grades()[1] == 12.5


def test_a_corrected_file_is_taken_whole_and_next_year_keeps_the_fixes(sat, write, tmp_path):
    sat.rekey(1, file=write("fixed.yaml", FAULTY.replace("L / 2", "L / 4")))
    sat.rekey("twice", tolerance="4%")
    assert sat.grades() == [100, 75, 75, None]
    pauta.new(tmp_path / "next", source=sat.folder)
    steps = pauta.solve(tmp_path / "next" / "beam.yaml", given={"F": 5}).steps
    assert (steps["M"].value, steps["twice"].high) == (2.5, pytest.approx(10.4))


def test_the_keys_are_printed_again_and_the_sheets_are_not(sat):
    pauta.generate(sat.exam, sat.roster, sat.folder, engine="typst")
    sheets = (sat.folder / "sheets.pdf").read_bytes()
    made = sat.rekey("M", formula="F * L / 4")
    assert f"{sat.force(0) / 2:g}" in pages_of(sat.folder / "keys" / "a.pdf")[0]
    assert sat.folder / "keys.pdf" not in made.stale
    assert (sat.folder / "sheets.pdf").read_bytes() == sheets


@pytest.mark.parametrize(
    ("target", "options", "hint"),
    [
        ("M", {}, "not clear what"),
        ("twise", {"void": "full"}, "1.twice"),
        ("M", {"formula": "F"}, "force"),
        ("M", {"formula": "F * l"}, "'L'"),
        ("M", {"formula": "F * L * sqrt(1 - F / [kN])"}, "no value"),
        ("M", {"formula": "F * L / (F / F - 1)"}, "M has no value"),
        ("M", {"tolerance": "wide"}, "wide"),
        ("1", {"given": {"L": "3 kN"}}, "not a length"),
        ("2", {"given": {"L": 3}}, "no problem"),
        ("1", {"file": FAULTY.replace("kN*m", "N*m")}, "gave or asked"),
        ("1", {"file": FAULTY.replace("2 * F", "2 * G")}, "fixed.yaml, line 11"),
        ("1", {"file": FAULTY + "figure: new.png"}, "new.png"),
    ],
)
def test_a_bad_rekey_is_refused_and_nothing_is_kept(sat, write, target, options, hint):
    if "file" in options:
        options = {"file": write("fixed.yaml", options["file"])}
    with pytest.raises(pauta.PautaError, match=hint):
        sat.rekey(target, **options)
    assert len(pauta.history(sat.folder).acts) == 1


def test_the_last_box_cannot_be_dropped(sat):
    sat.rekey("M", void="drop")
    with pytest.raises(pauta.InputError, match="nothing to mark"):
        sat.rekey("twice", void="drop")


def test_no_undo_and_no_earlier_key_leaves_nothing_to_mark(sat):
    sat.rekey("M", void="drop")
    restored = sat.rekey("M", void="full")
    dropped = sat.rekey("twice", void="drop")
    with pytest.raises(pauta.InputError, match=r"cannot be undone.*nothing to mark"):
        pauta.undo(sat.folder, restored.act)
    pauta.undo(sat.folder, dropped.act)
    pauta.undo(sat.folder, restored.act)
    sat.rekey("M", void="full", no_falls=True)
    with pytest.raises(pauta.InputError, match="nothing to mark"):
        sat.rekey("twice", void="drop")


def test_a_step_that_came_with_a_corrected_file_goes_with_it(sat, write):
    text = FAULTY.replace(
        "M: {formula: F * L / 2", "arm: {formula: L / 8}\n      M: {formula: F * arm"
    )
    corrected = sat.rekey(1, file=write("fixed.yaml", text.replace("L / 8", "L / 8, unit: m")))
    sat.rekey("arm", formula="L / 4")
    assert sat.grades() == [100, 0, 75, None]
    resting = sat.rekey("M", formula="2 * F * arm")
    with pytest.raises(pauta.InputError, match=r"cannot be undone.*'arm'"):
        pauta.undo(sat.folder, corrected.act)
    pauta.undo(sat.folder, resting.act)
    pauta.undo(sat.folder, corrected.act)
    assert sat.grades() == [75, 25, 75, None]
