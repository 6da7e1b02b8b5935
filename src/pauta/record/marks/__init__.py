"""The marks that were given, and the notes that people put on boxes."""
