"""Records on their way in: analysing a file, storing it and undoing that."""
