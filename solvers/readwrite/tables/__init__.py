"""From a grid of cells to the parts of an instance, with a module or folder for each kind of table."""
