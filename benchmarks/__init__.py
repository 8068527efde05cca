"""`make bench`: docs/manual/performance.md has the method and the figures."""
