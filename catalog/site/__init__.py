"""Settings, routes, the entry points of the running site, and what all views share."""
