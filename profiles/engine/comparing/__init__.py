"""Holding a record against a composed one, with or without its punctuation."""
