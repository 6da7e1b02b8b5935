"""The work behind `generate`: printing a class's PDFs on every core."""
