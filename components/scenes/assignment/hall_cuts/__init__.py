"""The scene, the questions and the glossary of `hall-cuts`."""
