"""Findings on screen: showing, fixing and accepting them, and the quality page."""
