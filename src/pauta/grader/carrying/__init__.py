"""What each student went on from, and what follows from it."""
