"""What the screens of the seats at a desk have in common."""
