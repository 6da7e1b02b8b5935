"""The work behind `scan`: filing pages, proposing readings, and what people decide."""
