from collections.abc import Sequence

LETTERS = "ABCD"
USUAL_SOH_PCT = (80, 70, 60)
"""The least SOH of A, B and C."""


def letter_for(value: float, least: Sequence[float] = USUAL_SOH_PCT) -> str:
    return LETTERS[sum(value < limit for limit in least)]
