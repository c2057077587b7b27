"""Solves and reads files in worker processes, so that nothing can freeze the server or outgrow its limits."""
