"""The scene, the questions and the glossary of `lp` and `branch-and-cut`."""
