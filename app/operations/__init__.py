"""What permdec can be asked, and its answers. The REST API and the command both call these."""
