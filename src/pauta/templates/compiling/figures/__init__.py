"""Compiling figures: sketches from the kit, and an author's own pictures."""
