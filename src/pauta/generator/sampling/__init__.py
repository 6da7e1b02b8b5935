"""Drawing the data of variants at random, and rejecting those that would be unfair."""
