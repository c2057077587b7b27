"""Edge lists: tables with a row for each edge, such as origin-destination exports."""
