"""Rule books: clause ids, and the profile that holds one metro's figures and wording."""
