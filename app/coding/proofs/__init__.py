"""Proofs of what the shifts guarantee, and the search for better information sets."""
