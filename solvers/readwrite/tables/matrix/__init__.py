"""Distance matrices, full or triangular."""
