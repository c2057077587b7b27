"""What the workbench needs to know about the location problem."""
