"""Problem files and exam files, read into checked and compiled records."""
