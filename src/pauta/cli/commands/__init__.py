"""The commands: their options, their help, and how each prints its result."""
