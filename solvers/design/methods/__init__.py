"""Each method's title, pseudocode and options, and the function that joins its algorithm to its narrator."""
