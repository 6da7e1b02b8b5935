"""The report on a marked class."""
