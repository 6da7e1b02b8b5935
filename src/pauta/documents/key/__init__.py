"""Worked solutions: keys and manuals."""
