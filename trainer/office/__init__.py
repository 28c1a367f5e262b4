"""The instructor's web pages."""
