"""A run in the forms that leave the server: the player's data, an offline page and a link."""
