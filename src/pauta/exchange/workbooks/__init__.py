"""The workbooks that Pauta writes."""
