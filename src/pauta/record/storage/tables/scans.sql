-- Scanned pages. One is known by its file's digest, its number there, and its part (a picture may
-- hold two). What it is taken to be is its latest row whose act stands. With no fault, it is that
-- sheet's answer page number `leaf`.
CREATE TABLE scanned_pages (
    number INTEGER PRIMARY KEY, act INTEGER NOT NULL REFERENCES acts,
    digest TEXT NOT NULL, page INTEGER NOT NULL, part INTEGER NOT NULL, file TEXT NOT NULL,
    fault TEXT, sheet TEXT REFERENCES sheets (code), leaf INTEGER, picture BLOB);

CREATE INDEX scanned_pages_by_source ON scanned_pages (digest, page, part);

CREATE VIEW current_pages AS SELECT * FROM scanned_pages WHERE number IN
    (SELECT max(number) FROM scanned_pages WHERE act IN standing GROUP BY digest, page, part);

-- `reading` is null until a recogniser has seen the box. It is not an answer: see `answers`.
CREATE TABLE scanned_boxes (
    number INTEGER PRIMARY KEY, page INTEGER NOT NULL REFERENCES scanned_pages,
    position INTEGER NOT NULL, step TEXT NOT NULL, look TEXT NOT NULL, option TEXT NOT NULL,
    reading TEXT, confident INTEGER NOT NULL DEFAULT 0, picture BLOB);

CREATE INDEX scanned_boxes_by_page ON scanned_boxes (page);

-- The machine's readings that a person checked as part of the random sample.
CREATE TABLE audits (
    act INTEGER NOT NULL REFERENCES acts, box INTEGER NOT NULL REFERENCES scanned_boxes,
    agreed INTEGER NOT NULL);
