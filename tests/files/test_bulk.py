import gc

from pauta.files.bulk import in_bulk


def test_a_pause_that_ends_as_another_begins_leaves_the_collector_running(monkeypatch):
    first, is_enabled = in_bulk(), gc.isenabled

    def as_the_first_ends():
        seen = is_enabled()
        first.__exit__(None, None, None)
        return seen

    first.__enter__()
    monkeypatch.setattr(gc, "isenabled", as_the_first_ends)
    with in_bulk():
        monkeypatch.undo()
    assert gc.isenabled()
