"""Every module here that has a `blueprint` is served. Its `MENU` lists (order, N_(label), endpoint).

People and results take orders below 100, authoring 100 to 199, and the office's own upkeep 200 and above.
"""
