"""Servers and independent references for the tests. The benchmarks use the servers too."""
