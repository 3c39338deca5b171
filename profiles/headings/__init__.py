"""Answers that name a heading or another record. What the catalogue holds is passed in."""
