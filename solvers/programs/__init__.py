"""Linear programmes, which HiGHS solves, and mixed-integer ones, which are only exported."""
