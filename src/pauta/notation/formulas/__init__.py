"""Authors' formulas: parsing, checking dimensions, and working them out."""
