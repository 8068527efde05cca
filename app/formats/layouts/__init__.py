"""The ways in which a file lays out its rows."""
