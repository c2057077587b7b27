"""What the workbench needs to know about the design problem."""
