"""First run, signing in, users, what each role may do, and the library's settings."""
