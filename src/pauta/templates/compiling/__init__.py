"""From the fields of a file to a checked problem or exam."""
