"""What only one problem's page has, in a folder for each problem."""
