"""The whole installation as one file, which restores into either database."""
