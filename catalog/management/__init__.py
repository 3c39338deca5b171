"""The `ficha` commands. Those that only work on files start without Django."""
