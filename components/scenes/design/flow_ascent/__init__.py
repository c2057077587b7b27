"""The scene, the questions and the glossary of `flow-ascent`."""
