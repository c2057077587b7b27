"""The scene, the questions and the glossary of `branch-and-bound`."""
