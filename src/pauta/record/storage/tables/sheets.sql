-- What `generate` fixes: the exam's sources, and every sheet as it was drawn and printed.

CREATE TABLE facts (name TEXT PRIMARY KEY, value TEXT NOT NULL);

-- The exam file is the source named ''. A problem is named as the exam file names it.
CREATE TABLE sources (name TEXT PRIMARY KEY, file TEXT NOT NULL, text TEXT NOT NULL);

CREATE TABLE attachments (
    source TEXT NOT NULL REFERENCES sources, name TEXT NOT NULL, content BLOB NOT NULL,
    PRIMARY KEY (source, name));

CREATE TABLE sheets (
    number INTEGER PRIMARY KEY, code TEXT NOT NULL UNIQUE, access TEXT NOT NULL UNIQUE,
    student TEXT NOT NULL UNIQUE, name TEXT NOT NULL, details TEXT NOT NULL,
    named INTEGER NOT NULL);

CREATE TABLE variants (
    sheet TEXT NOT NULL REFERENCES sheets (code), position INTEGER NOT NULL,
    problem TEXT NOT NULL, given TEXT NOT NULL, steps TEXT NOT NULL,
    PRIMARY KEY (sheet, position));

CREATE TABLE printings (
    sheet TEXT PRIMARY KEY REFERENCES sheets (code), engine TEXT NOT NULL,
    pages INTEGER NOT NULL, layout TEXT NOT NULL);
