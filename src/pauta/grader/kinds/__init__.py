"""Marking each kind of step."""
