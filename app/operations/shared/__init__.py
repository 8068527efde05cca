"""What the requests share: their options, their bases and the parts of their answers."""
