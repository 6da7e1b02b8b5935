"""The lowest root of an equation in one unknown, for many variants at once."""
