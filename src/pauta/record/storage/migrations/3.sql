-- An opening may be for one section, and may be set for later. '' is the whole class.
ALTER TABLE openings ADD COLUMN section TEXT NOT NULL DEFAULT '';
ALTER TABLE openings ADD COLUMN opens_at TEXT;

-- A sheet that `generate --replace` put out of use, and the one that stands in its place.
CREATE TABLE replaced_sheets (
    code TEXT PRIMARY KEY, access TEXT NOT NULL, sheet TEXT NOT NULL REFERENCES sheets (code));

-- `student` is the id that the sheet's own row, or its binding, has. `kind` is id, name, withdrawn,
-- or paper: the code of the sheet that they really sat. The latest row that stands counts.
CREATE TABLE student_changes (
    number INTEGER PRIMARY KEY, act INTEGER NOT NULL REFERENCES acts,
    sheet TEXT NOT NULL REFERENCES sheets (code), student TEXT NOT NULL,
    kind TEXT NOT NULL, value TEXT NOT NULL);

-- The acts that a merge brought from another copy. They are set aside with it.
CREATE TABLE merged_acts (
    merge INTEGER NOT NULL REFERENCES acts, brought INTEGER NOT NULL REFERENCES acts);

-- The pages of students' working. One is known by its origin, as in `scanned_pages`. `sheet` is what
-- its code says, or whose photograph it is. `starts` lists the parts that begin on it.
CREATE TABLE script_pages (
    number INTEGER PRIMARY KEY, act INTEGER NOT NULL REFERENCES acts,
    digest TEXT NOT NULL, page INTEGER NOT NULL, part INTEGER NOT NULL, file TEXT NOT NULL,
    kind TEXT NOT NULL, sheet TEXT REFERENCES sheets (code), printed_number INTEGER,
    starts TEXT NOT NULL, picture BLOB);

-- What a person did with such a page: gave it to a sheet, set it aside, or turned it.
CREATE TABLE script_decisions (
    number INTEGER PRIMARY KEY, act INTEGER NOT NULL REFERENCES acts,
    digest TEXT NOT NULL, page INTEGER NOT NULL, part INTEGER NOT NULL,
    kind TEXT NOT NULL, sheet TEXT REFERENCES sheets (code));

-- A marking note that was made, changed or removed while marking. Its latest row that stands counts,
-- also over the problem file's note of that name. `share` is of the box's points.
CREATE TABLE marking_notes (
    number INTEGER PRIMARY KEY, act INTEGER NOT NULL REFERENCES acts,
    position INTEGER NOT NULL, problem TEXT NOT NULL, step TEXT NOT NULL, name TEXT NOT NULL,
    share REAL, comment TEXT NOT NULL, removed INTEGER NOT NULL);

-- The names of all the notes on a box. The same act overrides its mark with what they gave then.
CREATE TABLE applied_notes (
    number INTEGER PRIMARY KEY, act INTEGER NOT NULL REFERENCES acts,
    sheet TEXT NOT NULL REFERENCES sheets (code), position INTEGER NOT NULL, step TEXT NOT NULL,
    names TEXT NOT NULL);

-- More of what the reader made of a box: how likely `reading` is, why it is not `confident`, and the
-- next likeliest readings, one to a line.
ALTER TABLE scanned_boxes ADD COLUMN likelihood REAL NOT NULL DEFAULT 0;
ALTER TABLE scanned_boxes ADD COLUMN doubt TEXT;
ALTER TABLE scanned_boxes ADD COLUMN other_readings TEXT NOT NULL DEFAULT '';

-- The rows of no act that a merge brought, such as hand-ins. `name` is their table, and `content`
-- their values in JSON. They are taken out of it while the merge is undone.
CREATE TABLE merged_rows (
    merge INTEGER NOT NULL REFERENCES acts, name TEXT NOT NULL, content TEXT NOT NULL);
