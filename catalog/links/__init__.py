"""Relations between works and between records, stated once and shown on both sides."""
