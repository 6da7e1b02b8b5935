"""The commands that work on problems, before there is an exam."""
