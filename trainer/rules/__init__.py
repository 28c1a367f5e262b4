"""Judging people. Rules watch every run and know nothing of lessons."""
