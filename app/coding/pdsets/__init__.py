"""PD-sets: the permutations that a decoder tries, and their order."""
