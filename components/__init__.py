"""The user interface."""

import sys
from importlib import import_module

# Imported from a checkout by its short name, this package stands aside for the real one: see boundwalk.py.
sys.modules[__name__] = import_module("boundwalk.components")
