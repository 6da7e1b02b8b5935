-- What happens after the exam. No row is ever removed: undoing an act only sets it aside.

CREATE TABLE acts (
    number INTEGER PRIMARY KEY, kind TEXT NOT NULL, reason TEXT NOT NULL,
    made_by TEXT NOT NULL, made_at TEXT NOT NULL,
    undoes INTEGER REFERENCES acts, undone INTEGER NOT NULL DEFAULT 0);

CREATE VIEW standing AS SELECT number FROM acts WHERE NOT undone;

-- A box's answer is its latest row whose act stands.
CREATE TABLE answers (
    number INTEGER PRIMARY KEY, act INTEGER NOT NULL REFERENCES acts,
    sheet TEXT NOT NULL REFERENCES sheets (code), position INTEGER NOT NULL, step TEXT NOT NULL,
    text TEXT NOT NULL, doubt TEXT, file TEXT NOT NULL);

CREATE INDEX answers_by_sheet ON answers (sheet);

-- Likewise. A null score lifts the override. `answer` is what the box held when it was given.
CREATE TABLE overrides (
    number INTEGER PRIMARY KEY, act INTEGER NOT NULL REFERENCES acts,
    sheet TEXT NOT NULL REFERENCES sheets (code), position INTEGER NOT NULL, step TEXT NOT NULL,
    score REAL, answer TEXT NOT NULL);

CREATE TABLE rekeys (
    number INTEGER PRIMARY KEY, act INTEGER NOT NULL REFERENCES acts,
    position INTEGER NOT NULL, problem TEXT NOT NULL, kind TEXT NOT NULL, name TEXT NOT NULL,
    value TEXT NOT NULL, keeps_earlier INTEGER NOT NULL);

-- A sheet's marks, each time that they came out differently. `as_of` is the latest act by then.
CREATE TABLE marks (
    number INTEGER PRIMARY KEY, as_of INTEGER NOT NULL,
    sheet TEXT NOT NULL REFERENCES sheets (code), marks TEXT NOT NULL);

CREATE INDEX marks_by_sheet ON marks (sheet);

CREATE TABLE exports (file TEXT PRIMARY KEY, as_of INTEGER NOT NULL, of_key INTEGER NOT NULL);
