"""Simulated students who work a problem file without Pauta's parser, compiler or formulas."""
