-- Who sat each unnamed sheet, and which variants a quiz dealt. The latest row that stands counts.

-- A null student releases the sheet. `file` is the table that it came in, if any.
CREATE TABLE bindings (
    number INTEGER PRIMARY KEY, act INTEGER NOT NULL REFERENCES acts,
    sheet TEXT NOT NULL REFERENCES sheets (code),
    student TEXT, name TEXT NOT NULL, details TEXT NOT NULL, file TEXT NOT NULL);

-- At this position, `sheet` was answered with the variant that was drawn for `source`.
CREATE TABLE borrowings (
    number INTEGER PRIMARY KEY, act INTEGER NOT NULL REFERENCES acts,
    sheet TEXT NOT NULL REFERENCES sheets (code), position INTEGER NOT NULL,
    source TEXT NOT NULL REFERENCES sheets (code));

-- Made to hold the answers of someone first met in a quiz's report, and never printed.
CREATE TABLE paperless (sheet TEXT PRIMARY KEY REFERENCES sheets (code));
