"""What a method works with while it runs: its clock and bounds, its trace, and a user's choices."""
