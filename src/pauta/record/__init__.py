"""The exam's SQLite file: its sources, every sheet's variants, and every answer as typed."""
