"""Opening and closing an exam, extra time and the release of feedback; and who may do what now."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Literal

from pauta.errors import InputError
from pauta.exchange.rosters.sections import known_section, sections_of
from pauta.record.online.invigilation import (
    WHOLE_CLASS,
    EventKind,
    Opening,
    SheetEvent,
    add_event,
    add_opening,
    holder_on_roster,
    read_events,
    read_openings,
)
from pauta.record.store import Record, open_record
from pauta.translation import tr, trn

Phase = Literal["waiting", "open", "handed-in", "closed", "feedback"]
MOST_MINUTES = 60 * 24 * 60


@dataclass(frozen=True, slots=True)
class Standing:
    """Where one student stands."""

    phase: Phase
    # When their time ends, if that is known.
    ends_at: datetime | None
    hand_in: SheetEvent | None
    extra_time: SheetEvent | None
    is_absent: bool
    # When it is set to open for them.
    opens_at: datetime | None = None


def now() -> datetime:
    return datetime.now(UTC)


def standing_of(record: Record, sheet: str, at: datetime) -> Standing:
    opening = _opening_of(record, read_openings(record), sheet)
    return standing(opening, read_events(record, sheet)[sheet], at)


def standings(record: Record, at: datetime) -> dict[str, Standing]:
    """By sheet code."""
    openings, events = read_openings(record), read_events(record)
    return {
        code: standing(_opening_of(record, openings, code), events[code], at)
        for code in record.made_for()
    }


def _opening_of(record: Record, openings: Mapping[str, Opening], sheet: str) -> Opening:
    """For someone in two sections, the one that was set later."""
    if len(openings) == 1:
        return openings[WHOLE_CLASS]
    theirs = (WHOLE_CLASS, *sections_of(holder_on_roster(record, sheet)))
    return next(openings[section] for section in reversed([*openings]) if section in theirs)


def standing(opening: Opening, events: Sequence[SheetEvent], at: datetime) -> Standing:
    latest = {event.kind: event if event.value else None for event in events}
    hand_in, extra = latest.get("hand-in"), latest.get("extra-time")
    ends_at = opening.closes_at
    is_endless = opening.stage == "open" and ends_at is None
    if extra and not is_endless:
        # It runs from the closing; or from when it was given, if that is later.
        ends_at = max(ends_at or extra.at, extra.at) + timedelta(minutes=int(extra.value))
    phase: Phase
    if as_it_stands(opening, at).stage == "waiting":
        phase, ends_at = "waiting", None
    elif not hand_in and (is_endless or (ends_at is not None and at < ends_at)):
        phase = "open"
    elif opening.stage == "released":
        phase = "feedback"
    else:
        phase = "handed-in" if hand_in else "closed"
    return Standing(
        phase, ends_at, hand_in, extra, latest.get("absent") is not None, opening.opens_at
    )


def as_it_stands(opening: Opening, at: datetime) -> Opening:
    """An exam that was set to open or close does so by itself."""
    if opening.stage == "open" and opening.closes_at and opening.closes_at <= at:
        return Opening("closed", opening.closes_at)
    if opening.stage == "open" and opening.opens_at and at < opening.opens_at:
        return replace(opening, stage="waiting")
    return opening


def open_exam(
    folder: Path,
    by: str,
    closes_at: datetime | None = None,
    opens_at: datetime | None = None,
    section: str = WHOLE_CLASS,
) -> None:
    """On an exam that is open already, it only sets the times."""
    at = now()
    start, latest = max(opens_at or at, at), at + timedelta(minutes=MOST_MINUTES)
    if start > latest or (closes_at and not start < closes_at <= latest):
        cause = tr("that closing time has passed, is before the opening, or is over 60 days away.")
        raise InputError(cause, tr("Check it."))
    with open_record(folder, write=True) as record:
        if read_openings(record)[WHOLE_CLASS].stage == "released":
            raise InputError(tr("students can see the key."), tr("Withdraw the feedback first."))
        opening = Opening("open", closes_at, start if start > at else None)
        add_opening(record, _known(record, section), opening, by, at)


def _known(record: Record, section: str) -> str:
    return section and known_section(section, record.seating().holders.values())


def close_exam(folder: Path, by: str, section: str = WHOLE_CLASS) -> None:
    """An opening that was set for later is called off."""
    at = now()

    def closed(opening: Opening) -> Opening:
        stages = {"open": Opening("closed", at), "waiting": Opening()}
        return stages.get(as_it_stands(opening, at).stage, opening)

    with open_record(folder, write=True) as record:
        if section := _known(record, section):
            openings = read_openings(record)
            add_opening(
                record, section, closed(openings.get(section, openings[WHOLE_CLASS])), by, at
            )
        else:
            _change_every_opening(record, closed, by)


def release_feedback(folder: Path, by: str) -> None:
    with open_record(folder, write=True) as record:
        at = now()
        if any(
            opening.stage == "open" and as_it_stands(opening, at).stage != "closed"
            for opening in read_openings(record).values()
        ):
            cause = tr("the exam is still open, or is set to open.")
            raise InputError(cause, tr("Close it before releasing feedback."))
        if writing := sum(own.phase == "open" for own in standings(record, at).values()):
            cause = trn(
                "{count} student still has extra time.",
                "{count} students still have extra time.",
                writing,
            )
            fix = tr("Wait for them, or set their extra time to 0 on their own page.")
            raise InputError(cause, fix)
        _change_every_opening(record, lambda opening: Opening("released", opening.closes_at), by)


def withdraw_feedback(folder: Path, by: str) -> None:
    with open_record(folder, write=True) as record:
        if read_openings(record)[WHOLE_CLASS].stage == "released":
            _change_every_opening(record, lambda opening: Opening("closed", opening.closes_at), by)


def _change_every_opening(record: Record, changed: Callable[[Opening], Opening], by: str) -> None:
    """Each section keeps its own closing, from which extra time runs."""
    before = read_openings(record)
    after = {section: changed(opening) for section, opening in before.items()}
    for section, opening in after.items() if after != before else ():
        add_opening(record, section, opening, by, now())


def give_time(folder: Path, sheet: str, minutes: int, by: str) -> None:
    """It takes the place of any extra time that they had."""
    if not 0 <= minutes <= MOST_MINUTES:
        cause = tr("{minutes} minutes cannot be given.", minutes=minutes)
        raise InputError(cause, tr("Give from 0 to 60 days' worth."))
    _note(folder, sheet, "extra-time", str(minutes or ""), by)


def take_back_hand_in(folder: Path, sheet: str, by: str) -> None:
    _note(folder, sheet, "hand-in", "", by)


def set_absent(folder: Path, sheet: str, is_absent: bool, by: str) -> None:
    """Says that no paper is to come. A sheet with no answers has no grade either way."""
    _note(folder, sheet, "absent", "yes" if is_absent else "", by)


def _note(folder: Path, sheet: str, kind: EventKind, value: str, by: str) -> None:
    with open_record(folder, write=True) as record:
        add_event(record, sheet, SheetEvent(kind, value, by, now()))
