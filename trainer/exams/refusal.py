"""A request that the rules of examining do not allow."""

from trainer.content.problems import InputError, Problem


class RefusedError(InputError):
    """Nothing was changed. `str()` says why, in the user's language."""

    def __init__(self, message: str) -> None:
        super().__init__(Problem("metro-trainer", None, message))

    def __str__(self) -> str:
        return self.problems[0].message
