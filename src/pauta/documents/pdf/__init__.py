"""Printing documents with either engine, and joining the PDFs."""
