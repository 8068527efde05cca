"""The REST API: thin routes over `app.operations`, with limits, problems and metrics."""
