import pytest

import pauta
from tests.support import exam_text, problem_text, roster_text

BEAM = problem_text(
    "F: {from: 2, to: 9, by: 0.1, unit: kN}\nL: 2 m",
    "M: {formula: F * L, unit: kN*m, points: 1}\nhalf: {formula: M / 2, unit: kN*m, points: 3}",
    statement="A force of {{ F }} acts at {{ L }}.",
)


@pytest.fixture
def course(write, tmp_path):
    """A one-problem exam, generated for three students."""

    class Course:
        problem = write("beam.yaml", BEAM)
        exam = write(
            "exam.yaml", exam_text("./beam.yaml", more="scale: 0-10\nmarking: {carried: 50%}")
        )
        folder = tmp_path / "out"

        def generate(self, *ids, engine="none", **options):
            roster = write("roster.csv", roster_text(*ids))
            return pauta.generate(self.exam, roster, self.folder, engine=engine, **options)

        def moment(self, student):
            (found,) = (each for each in pauta.show(self.folder).students if each.id == student)
            return round(2 * found.problems[0].given["F"].value, 6)

        def grade(self, *tables):
            paths = [write(f"table-{at}.csv", table) for at, table in enumerate(tables)]
            return {each.id: each for each in pauta.grade(self.folder, *paths).students}

    made = Course()
    made.generate("007", "b", "c")
    return made
