"""The smallest team, by trying whole teams."""
