"""The tables and functions that an author defines, in a problem file or for a whole folder."""
