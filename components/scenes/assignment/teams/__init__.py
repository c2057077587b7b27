"""The scene, the questions and the glossary of `enumeration` and `interval`."""
