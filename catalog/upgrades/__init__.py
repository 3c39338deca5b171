"""Taking finished records to a newer profile version, or to another template."""
