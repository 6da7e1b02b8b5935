"""The public Python API: one module for each of the instructor's stages."""
