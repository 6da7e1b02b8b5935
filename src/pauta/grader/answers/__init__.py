"""A class's answers to one box, with every way of reading them."""
