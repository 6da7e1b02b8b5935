"""What students are handed back."""
