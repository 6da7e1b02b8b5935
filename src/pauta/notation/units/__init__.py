"""Units: their names, their grammar and their sizes."""
