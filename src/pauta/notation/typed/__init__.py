"""What a student typed, read as everything that it could mean."""
