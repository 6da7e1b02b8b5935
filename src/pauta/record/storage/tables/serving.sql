-- Answering in a browser. Times are in ISO 8601, and UTC.

-- The latest row says how the exam stands. With none, it has not been opened.
CREATE TABLE openings (
    number INTEGER PRIMARY KEY, stage TEXT NOT NULL, closes_at TEXT,
    made_by TEXT NOT NULL, made_at TEXT NOT NULL);

-- What happened to one sheet: a hand-in, extra time, and so on. The latest row of a kind counts,
-- and an empty value takes back the one before.
CREATE TABLE sheet_events (
    number INTEGER PRIMARY KEY, sheet TEXT NOT NULL REFERENCES sheets (code), kind TEXT NOT NULL,
    value TEXT NOT NULL, made_by TEXT NOT NULL, made_at TEXT NOT NULL);

CREATE INDEX sheet_events_by_sheet ON sheet_events (sheet);

-- Each save, as it arrived. `late` says why it did not go into `answers`, if it did not.
CREATE TABLE typings (
    number INTEGER PRIMARY KEY, sheet TEXT NOT NULL REFERENCES sheets (code),
    position INTEGER NOT NULL, step TEXT NOT NULL, text TEXT NOT NULL, late TEXT NOT NULL,
    made_by TEXT NOT NULL, made_at TEXT NOT NULL);

CREATE INDEX typings_by_box ON typings (sheet, position, step);
