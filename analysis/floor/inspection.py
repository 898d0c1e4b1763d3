"""From what someone saw and measured to the next step. The limits are our assumptions."""

from dataclasses import dataclass

MOST_SWELLING_PCT, MOST_MASS_OFF_PCT, LEAST_OHM_PER_V = 5, 5, 500
_LEAST_TO_RECOVER_V = 1.0

DAMAGED_IN_TRANSPORT = (
    "Treat it as damaged or defective in transport (ADR special provision "
    "376): pack it to P908, or P911 if "
    "it may react, mark it so, and never send it by air."
)


@dataclass(frozen=True)
class Seen:
    impact: bool = False
    leaks: bool = False
    corrosion: bool = False
    has_history: bool = False
    width_mm: float | None = None
    voltage_v: float | None = None
    insulation_megohm: float | None = None
    mass_kg: float | None = None


@dataclass(frozen=True)
class Rated:
    min_v: float
    max_v: float
    is_lfp_cell: bool
    width_mm: float | None
    mass_kg: float | None


@dataclass(frozen=True)
class Outcome:
    step: str
    """Test, recover or recycle: what follows once any quarantine is lifted."""
    reason: str
    dangers: list[str]
    """Each is a reason for quarantine."""
    damaged: bool


def judge(seen: Seen, rated: Rated) -> Outcome:
    dangers = [
        text
        for text, found in [("It shows an impact.", seen.impact), ("It leaks.", seen.leaks)]
        if found
    ]
    if (
        seen.width_mm
        and rated.width_mm
        and (swelling := 100 * (seen.width_mm / rated.width_mm - 1)) > MOST_SWELLING_PCT
    ):
        dangers.append(f"It is swollen by {swelling:.0f} %.")
    if (
        seen.insulation_megohm is not None
        and 1e6 * seen.insulation_megohm < LEAST_OHM_PER_V * rated.max_v
    ):
        dangers.append(f"Its insulation is under {LEAST_OHM_PER_V} Ω a volt.")
    if seen.voltage_v is not None and seen.voltage_v > 1.02 * rated.max_v:
        dangers.append(f"It is above its upper limit of {rated.max_v:g} V.")
    damaged = bool(dangers)
    if seen.corrosion:
        dangers.append("It is corroded.")
    if (
        seen.mass_kg
        and rated.mass_kg
        and abs(off := 100 * (seen.mass_kg / rated.mass_kg - 1)) > MOST_MASS_OFF_PCT
    ):
        dangers.append(f"Its mass is {off:+.0f} % off the datasheet's.")
    return Outcome(*_step(seen, rated), dangers, damaged)


def _step(seen: Seen, rated: Rated) -> tuple[str, str]:
    if seen.leaks:
        return "recycle", "A battery that leaks cannot be used again."
    if seen.voltage_v is not None and seen.voltage_v < rated.min_v:
        low = f"At {seen.voltage_v:g} V it is below its minimum of {rated.min_v:g} V."
        if rated.is_lfp_cell and seen.voltage_v >= _LEAST_TO_RECOVER_V:
            return "recover", f"{low} An LFP cell may be recovered."
        return "recycle", f"{low} Only LFP cells above {_LEAST_TO_RECOVER_V:g} V are recovered."
    remarks = {
        "Its voltage was not measured.": seen.voltage_v is None,
        "Its type has no width, so swelling was not judged.": seen.width_mm and not rated.width_mm,
        "It has no history, which IEC 63338 asks for.": not seen.has_history,
    }
    return "test", " ".join(
        ["It may be tested.", *(text for text, holds in remarks.items() if holds)]
    )
