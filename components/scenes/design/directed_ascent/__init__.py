"""The scene, the questions and the glossary of `directed-ascent`."""
