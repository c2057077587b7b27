"""Tables that say which worker can do which task."""
