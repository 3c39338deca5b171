"""The review queue: asking, approving, and returning with comments."""
