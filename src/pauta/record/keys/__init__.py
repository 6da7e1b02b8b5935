"""Rekeys, and the solutions stored under each key."""
