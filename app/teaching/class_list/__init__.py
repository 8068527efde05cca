"""Reading the students from a class list. Start at `students.py`."""
