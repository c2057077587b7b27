"""What instances are made from: networks, tables of distances, and the checks and limits on them."""
