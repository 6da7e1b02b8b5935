"""The neutral document as HTML, with MathML and SVG."""
