"""The parts of algorithms that several problems share."""
