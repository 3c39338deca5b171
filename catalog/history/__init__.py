"""A record's revisions: listing, comparing and restoring them."""
