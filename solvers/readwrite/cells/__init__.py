"""From text or a workbook to a grid of classified cells, and from cells to numbers."""
