"""Django's backend for PostgreSQL, with the behaviour that Ficha counts on in SQLite."""
