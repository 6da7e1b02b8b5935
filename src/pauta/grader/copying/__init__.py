"""Finding wrong answers that are a classmate's."""
