-- Format 1 made this table at the first rekey. `acts` lists the rekeys that the key is made of, and
-- `printed` is the variant's data as they were drawn.
CREATE TABLE IF NOT EXISTS rekeyed_solutions (
    position INTEGER NOT NULL, problem TEXT NOT NULL, acts TEXT NOT NULL, printed TEXT NOT NULL,
    given TEXT NOT NULL, steps TEXT NOT NULL, PRIMARY KEY (position, problem, acts, printed));

-- What the grader gave a sheet, with the inputs that it had. The sheet's latest row has the latest
-- inputs. `remark` is the act of the remark that stood then, or 0.
CREATE TABLE kept_marks (
    number INTEGER PRIMARY KEY, sheet TEXT NOT NULL REFERENCES sheets (code),
    remark INTEGER NOT NULL, inputs TEXT NOT NULL, marks TEXT NOT NULL);

CREATE INDEX kept_marks_by_sheet ON kept_marks (sheet);

-- The edition of the rules that the sources are read by.
INSERT INTO facts VALUES ('edition', '1');
