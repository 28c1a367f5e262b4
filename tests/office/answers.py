"""An answer as the ticket's form sends it."""


def fields(position, asked):
    """Those of the right answer."""
    name = f"q{position}"
    if asked.prompt.blanks:
        return {f"{name}-{place}": str(each) for place, each in enumerate(asked.key)}
    if asked.prompt.kind == "order":
        return {f"{name}-{step}": str(rank) for rank, step in enumerate(asked.key, 1)}
    return {name: [str(each) for each in asked.key]}
