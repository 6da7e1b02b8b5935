"""What students are handed in the exam room."""
