"""Precomputed tables: looked for in the process, then in Redis, and else built."""
