"""Words, files and tables: from text to bits and back."""
