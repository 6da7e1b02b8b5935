"""The problems, tables and correlations that ship with Pauta, and finding an instructor's own."""
