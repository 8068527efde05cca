"""Material for a course: practice questions, sheets for a class, and the handout."""
