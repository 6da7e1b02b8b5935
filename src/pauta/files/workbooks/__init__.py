"""Excel and OpenDocument workbooks, with a module to each format."""
