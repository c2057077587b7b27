"""The sentences and events of the location methods. The algorithms never import this package."""
