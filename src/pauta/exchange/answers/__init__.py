"""Reading files of answers, and working out whose each one is."""
