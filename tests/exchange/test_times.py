import datetime

from hypothesis import given
from hypothesis import strategies as st

from pauta.exchange.answers.times import in_order

FORMS = [
    "%d/%m/%Y %H:%M",
    "%m/%d/%y %I:%M %p",
    "%Y-%m-%d %H:%M:%S",
    "%A, %d %B %Y, %I:%M %p",
    "%B %d %Y %H:%M",
]


@given(
    start=st.datetimes(datetime.datetime(2026, 1, 1), datetime.datetime(2030, 1, 1)),
    minutes=st.lists(st.integers(0, 3 * 24 * 60), min_size=1, unique=True),
)
def test_times_within_a_few_days_are_ordered_however_they_are_written(start, minutes):
    for form in FORMS:
        times = [(start + datetime.timedelta(minutes=each)).strftime(form) for each in minutes]
        assert [minutes[at] for at in in_order(times)[0]] == sorted(minutes)


def test_what_is_not_a_time_comes_last_and_spoils_no_other():
    assert in_order(["Total", "4/13/2027 9:00", "4/12/2027 9:00"]) == ([2, 1, 0], [0])
