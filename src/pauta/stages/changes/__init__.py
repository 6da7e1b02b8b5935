"""The commands that review and change a marked exam. Each change can be undone."""
