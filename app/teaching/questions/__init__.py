"""Questions to do by hand, with their marking and their working. Start at `kinds.py`."""
