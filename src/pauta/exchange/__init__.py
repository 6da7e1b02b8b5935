"""Rosters and answer tables in; workbooks of answers and marks out."""
