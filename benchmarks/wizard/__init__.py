"""What a step and a save cost, against a bare Django page with as many widgets."""
