"""The authority file: established headings, what uses them, and correcting them everywhere."""
