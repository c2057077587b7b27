"""The scene, the questions and the glossary of `cover-search`."""
