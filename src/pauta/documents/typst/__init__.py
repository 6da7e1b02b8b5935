"""The neutral document in Typst, whose engine is embedded and needs no installation."""
