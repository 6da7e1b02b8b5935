"""The neutral document as LaTeX, and compiling that with pdflatex."""
