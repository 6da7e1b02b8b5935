"""Things that are drawn together, to one scale."""
