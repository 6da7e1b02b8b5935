"""Working a key again by another road, which shares no arithmetic with the generator."""
