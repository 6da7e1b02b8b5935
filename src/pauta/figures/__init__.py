"""Parametric drawings, as plain vector shapes that any document writer can print."""
