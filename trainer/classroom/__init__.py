"""The office on a depot's network, the PCs that are paired with it, and backups."""
