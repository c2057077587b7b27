"""Files to instances, and back."""

from .document import from_dict
from .files import read
from .source import Upload

__all__ = ["Upload", "from_dict", "read"]
