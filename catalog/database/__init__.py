"""Making SQLite and PostgreSQL behave alike, so that the rest of Ficha is written once.

The rule for writing: a transaction is the only writer while it lasts, so what it has read stays true. SQLite is like
that, and on PostgreSQL each transaction begins by taking one lock. The exception is `locks.on_draft`.
"""
