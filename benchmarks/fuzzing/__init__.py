"""Fuzzing our parsers: a module to each target, which defines `TARGET`."""
