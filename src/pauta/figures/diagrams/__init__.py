"""Drawings that stand alone: plots, charts and diagrams."""
