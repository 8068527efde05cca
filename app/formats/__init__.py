"""A request's JSON on the way in, and words and tables on the way out."""
