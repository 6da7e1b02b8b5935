"""Simulated papers, for the demonstration, the tests and the benchmark."""
