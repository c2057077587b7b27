"""The scene, the questions and the glossary of `farthest-first`."""
