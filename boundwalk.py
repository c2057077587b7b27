"""Makes a checkout the package `boundwalk`, as it is once installed. This file itself is not installed.

`boundwalk.solvers` is then the folder `solvers/`, and so on. In a checkout, `solvers` and `components` can
also be imported by those short names, which give the very same modules.
"""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from pathlib import Path
from types import ModuleType

# A module that has a `__path__` is a package, and its submodules are looked for there.
__path__ = [str(Path(__file__).resolve().parent)]


class _ShortNames(MetaPathFinder, Loader):
    """Imports `solvers.x` as `boundwalk.solvers.x`. A second copy of a module would have other classes."""

    def find_spec(self, name: str, path: Sequence[str] | None, target: object = None) -> ModuleSpec | None:
        package = name.partition(".")[0]
        is_ours = package in sys.modules and sys.modules[package] is sys.modules.get(f"boundwalk.{package}")
        return ModuleSpec(name, self) if is_ours else None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(f"boundwalk.{module.__name__}")


sys.meta_path.insert(0, _ShortNames())
