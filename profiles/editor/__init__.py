"""What an admin does to a profile document, and to the answers that were given under one."""
