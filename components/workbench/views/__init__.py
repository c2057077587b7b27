"""The views of the workbench, of which a page shows one at a time."""
