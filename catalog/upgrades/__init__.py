"""Taking finished records to a newer profile version or another template; `comparison` shows any two states of one."""
