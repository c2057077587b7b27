"""What the workbench needs to know about the assignment problem."""
