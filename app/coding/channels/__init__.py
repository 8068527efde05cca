"""Noise, and experiments with it."""
