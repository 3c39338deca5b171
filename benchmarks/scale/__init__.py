"""A small catalogue against one ten times its size: python -m benchmarks.scale. It needs Linux."""
