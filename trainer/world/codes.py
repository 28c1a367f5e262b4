"""What the ALS display can show (isi:III.3)."""

from enum import StrEnum


class Code(StrEnum):
    S80 = "80"
    S70 = "70"
    S60 = "60"
    S40 = "40"
    ZERO = "0"
    ABSENT = "ОЧ"
    ALTERNATING = "0/ОЧ"
    BLANK = "—"

    def __init__(self, shown: str) -> None:
        self.speed = int(shown) if shown.isdigit() else 0
        self.permissive = self.speed > 0


PERMISSIVE = (Code.S80, Code.S70, Code.S60, Code.S40)
