"""Opening and closing an exam, extra time and the release of feedback; and who may do what now."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Literal

from pauta.errors import InputError
from pauta.record.invigilation import (
    Event,
    EventKind,
    Opening,
    add_event,
    add_opening,
    read_events,
    read_opening,
)
from pauta.record.store import Record, open_record

Phase = Literal["waiting", "open", "handed-in", "closed", "feedback"]
MOST_MINUTES = 60 * 24 * 60


@dataclass(frozen=True, slots=True)
class Standing:
    """Where one student stands."""

    phase: Phase
    # When their time ends, if that is known.
    ends_at: datetime | None
    hand_in: Event | None
    extra_time: Event | None
    is_absent: bool


def now() -> datetime:
    return datetime.now(UTC)


def standing_of(record: Record, sheet: str, at: datetime) -> Standing:
    return standing(read_opening(record), read_events(record, sheet)[sheet], at)


def standing(opening: Opening, events: Sequence[Event], at: datetime) -> Standing:
    latest = {event.kind: event if event.value else None for event in events}
    hand_in, extra = latest.get("hand-in"), latest.get("extra-time")
    ends_at = opening.closes_at
    is_endless = opening.stage == "open" and ends_at is None
    if extra and not is_endless:
        # It runs from the closing; or from when it was given, if that is later.
        ends_at = max(ends_at or extra.at, extra.at) + timedelta(minutes=int(extra.value))
    phase: Phase
    if opening.stage == "waiting":
        phase, ends_at = "waiting", None
    elif not hand_in and (is_endless or (ends_at is not None and at < ends_at)):
        phase = "open"
    elif opening.stage == "released":
        phase = "feedback"
    else:
        phase = "handed-in" if hand_in else "closed"
    return Standing(phase, ends_at, hand_in, extra, latest.get("absent") is not None)


def as_it_stands(opening: Opening, at: datetime) -> Opening:
    """An exam that was set to close does so by itself."""
    if opening.stage == "open" and opening.closes_at and opening.closes_at <= at:
        return Opening("closed", opening.closes_at)
    return opening


def open_exam(folder: Path, by: str, closes_at: datetime | None = None) -> None:
    """On an exam that is open already, it only sets the closing."""
    at = now()
    if closes_at and not at < closes_at <= at + timedelta(minutes=MOST_MINUTES):
        raise InputError("that closing time has passed, or is over 60 days away.", "Check it.")
    with open_record(folder, write=True) as record:
        if read_opening(record).stage == "released":
            raise InputError("students can see the key.", "Withdraw the feedback first.")
        add_opening(record, Opening("open", closes_at), by, at)


def close_exam(folder: Path, by: str) -> None:
    with open_record(folder, write=True) as record:
        at = now()
        if as_it_stands(read_opening(record), at).stage == "open":
            add_opening(record, Opening("closed", at), by, at)


def release_feedback(folder: Path, by: str) -> None:
    with open_record(folder, write=True) as record:
        at = now()
        opening = as_it_stands(read_opening(record), at)
        if opening.stage == "open":
            raise InputError("the exam is still open.", "Close it before releasing feedback.")
        own = (standing(opening, events, at) for events in read_events(record).values())
        if writing := sum(each.phase == "open" for each in own):
            fix = "Wait for them, or set their extra time to 0 on their own page."
            raise InputError(f"{writing} student(s) still have extra time.", fix)
        add_opening(record, Opening("released", opening.closes_at), by, at)


def withdraw_feedback(folder: Path, by: str) -> None:
    with open_record(folder, write=True) as record:
        opening = read_opening(record)
        if opening.stage == "released":
            add_opening(record, Opening("closed", opening.closes_at), by, now())


def give_time(folder: Path, sheet: str, minutes: int, by: str) -> None:
    """It takes the place of any extra time that they had."""
    if not 0 <= minutes <= MOST_MINUTES:
        raise InputError(f"{minutes} minutes cannot be given.", "Give from 0 to 60 days' worth.")
    _note(folder, sheet, "extra-time", str(minutes or ""), by)


def take_back_hand_in(folder: Path, sheet: str, by: str) -> None:
    _note(folder, sheet, "hand-in", "", by)


def set_absent(folder: Path, sheet: str, is_absent: bool, by: str) -> None:
    """Says that no paper is to come. A sheet with no answers has no grade either way."""
    _note(folder, sheet, "absent", "yes" if is_absent else "", by)


def _note(folder: Path, sheet: str, kind: EventKind, value: str, by: str) -> None:
    with open_record(folder, write=True) as record:
        add_event(record, sheet, Event(kind, value, by, now()))
