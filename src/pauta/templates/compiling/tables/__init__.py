"""Compiling the tables of data that givens draw their rows from."""
