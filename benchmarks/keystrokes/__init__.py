"""How many keys a record costs in the wizard, against typing its MARC text."""
