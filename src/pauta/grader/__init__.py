"""From answers to verdicts and marks. No I/O."""
