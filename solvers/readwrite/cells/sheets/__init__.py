"""The workbook formats. Each module opens a file, and gives its sheets by title."""
