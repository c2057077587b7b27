"""The scene, the questions and the glossary of both of the paper's ascents."""
