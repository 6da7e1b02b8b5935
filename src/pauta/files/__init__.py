"""Reading and writing users' files, however they were saved. Knows nothing of exams."""
