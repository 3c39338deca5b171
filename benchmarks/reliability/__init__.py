"""Whether a department can trust Ficha: many cataloguers at once, and a server or an import that is killed."""
