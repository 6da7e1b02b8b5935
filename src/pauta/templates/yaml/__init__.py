"""Authors' YAML: reading it, finding its traps, and editing it."""
