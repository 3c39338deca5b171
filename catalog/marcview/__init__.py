"""The MARC view: a draft's record edited as text."""
