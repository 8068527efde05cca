"""A small router for each resource."""
