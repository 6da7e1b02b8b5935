"""Draws variants, solves them with their accepted ranges, and assembles an exam. No I/O."""
