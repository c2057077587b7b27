"""What the shared workbench needs to know about each problem."""
