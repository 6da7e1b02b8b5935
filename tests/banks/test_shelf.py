import pytest

import pauta
from pauta.banks.loader import open_problem, open_problems
from tests.support import problem_text


def test_a_name_too_long_for_the_disk_is_not_found(write):
    with pytest.raises(pauta.InputError, match="there is no problem"):
        open_problems(["a" * 300])
    with pytest.raises(pauta.AuthorError, match="there is no table or file"):
        open_problem(str(write("p.yaml", problem_text(more=f"figure: {'a' * 300}.png"))))


def test_a_folder_gives_its_problems_in_any_case_and_no_hidden_file(write, tmp_path):
    write("one.yaml", problem_text())
    write("two.YAML", problem_text())
    write("._one.yaml", "\0\5\26\7")
    assert [problem.id for problem in open_problems([str(tmp_path)])] == ["one", "two"]
