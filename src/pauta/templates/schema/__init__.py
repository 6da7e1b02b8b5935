"""The fields of problem files and exam files, as written."""
