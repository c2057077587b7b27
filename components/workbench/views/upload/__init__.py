"""The upload view: a file, how it was understood, and a form that says what to solve on it."""

from boundwalk.components.workbench.views.upload.view import render

__all__ = ["render"]
