"""The scene, the questions and the glossary of `propagation`."""
