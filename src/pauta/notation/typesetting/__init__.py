"""Mathematics and prose as small trees, which every document writer can print."""
