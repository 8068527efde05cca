"""Sheets of questions for a class: dealing them out, and printing them."""
