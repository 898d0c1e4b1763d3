GRADES = {"A": 80, "B": 70, "C": 60}
"""The least SOH of each grade, in per cent. Anything lower is D."""


def grade_of(soh_pct: float) -> str:
    return next((grade for grade, least_pct in GRADES.items() if soh_pct >= least_pct), "D")
