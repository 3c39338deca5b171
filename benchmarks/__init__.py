"""Measurements that anyone can repeat. They are no part of the installed product."""
