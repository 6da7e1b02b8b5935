"""The lines that show how a step is worked out: symbol = formula = numbers = result."""
