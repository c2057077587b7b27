"""Speed and scale, each measured against a peer in the same run."""
