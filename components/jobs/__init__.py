"""Runs solves in worker processes, so that none can freeze the server or outgrow its limits."""
