"""What the workbench needs to know about the center problem."""
