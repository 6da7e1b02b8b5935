"""The problems, tables and correlations of machine design: all the mechanics in Pauta."""
