"""The verdict on one battery for one application (Hassini et al. 2024, section 3)."""

from dataclasses import asdict, dataclass
from enum import StrEnum
from typing import Any

from analysis.datasheet import Datasheet
from analysis.figures import Figure, Findings, Source, Unknown, at_low_end, findings_to_json
from analysis.life.application_soh import ApplicationSoh, Span, application_soh
from analysis.life.linear import RemainingLife, remaining_life
from analysis.matching.applications import Application
from analysis.matching.criteria import NOT_STATED, Criterion, criteria, fewest_batteries


class Verdict(StrEnum):
    SUITABLE = "suitable"
    NEEDS_DATA = "needs_data"
    UNSUITABLE = "unsuitable"


@dataclass(frozen=True)
class Suitability:
    application: Application
    verdict: Verdict
    reason: str
    count: int
    """The fewest such batteries that meet the need today."""
    criteria: list[Criterion]
    soh: ApplicationSoh
    life: RemainingLife
    simulated: bool

    def to_json(self) -> dict[str, Any]:
        return {
            "application": self.application.name,
            "application_key": self.application.key,
            "verdict": self.verdict,
            "reason": self.reason,
            "simulated": self.simulated,
            "count": self.count,
            "criteria": [asdict(criterion) for criterion in self.criteria],
            "soh": self.soh.overall.to_json(),
            "soh_limit": self.soh.limit,
            "soh_is_upper_bound": self.soh.is_upper_bound,
            "soh_parts": findings_to_json(self.soh.parts),
            "life_cycles": self.life.cycles.to_json(),
            "life_years": self.life.years.to_json(),
        }


def assess(findings: Findings, datasheet: Datasheet, application: Application) -> Suitability:
    """Size the application with the fewest such batteries, and judge that arrangement.

    Each battery's end of life is its share of the application's needs. An estimate counts at the
    low end of its interval.
    """
    findings = at_low_end(findings)
    count = fewest_batteries(findings, datasheet, application)
    checked = criteria(findings, datasheet, application, count)
    verdict, reason = _verdict(checked, count)
    end_wh = application.energy_wh / count
    soh = application_soh(
        {
            "energy": Span(datasheet.rated_energy, findings["energy_wh"], end_wh),
            "discharge power": Span(
                datasheet.rated_discharge_power,
                findings["discharge_power_50_w"],
                application.discharge_power_w / count,
            ),
            "charge power": Span(
                datasheet.rated_charge_power,
                findings["charge_power_50_w"],
                application.charge_power_w / count,
            ),
            "efficiency": Span(
                datasheet.rated_efficiency,
                findings["efficiency_pct"],
                application.min_efficiency_pct,
            ),
        }
    )
    life = remaining_life(findings["energy_wh"], end_wh, datasheet, application.cycles_per_day)
    if verdict is Verdict.UNSUITABLE:
        unfit = Unknown("The battery does not suit this application.")
        soh, life = ApplicationSoh(unfit, None, {}), RemainingLife(unfit, unfit)
    simulated = any(
        isinstance(f, Figure) and f.source is Source.SIMULATED for f in findings.values()
    )
    return Suitability(application, verdict, reason, count, checked, soh, life, simulated)


def _verdict(checked: list[Criterion], count: int) -> tuple[Verdict, str]:
    if failed := [c for c in checked if c.met is False]:
        details = "; ".join(f"{c.name} ({c.offer}, needs {c.need})" for c in failed)
        return Verdict.UNSUITABLE, f"With {count:,} of these it fails on {details}."
    if open_ones := [c for c in checked if c.met is None]:
        unstated = [c.name for c in open_ones if c.offer == NOT_STATED]
        reasons = list(dict.fromkeys(c.offer for c in open_ones if c.offer != NOT_STATED))
        if unstated:
            reasons.append(f"Enter on its type: {', '.join(unstated)}.")
        return Verdict.NEEDS_DATA, " ".join(reasons)
    meet = "One of these meets" if count == 1 else f"{count:,} of these meet"
    return Verdict.SUITABLE, f"{meet} every need today."
