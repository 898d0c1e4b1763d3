"""Keep each battery's current figures in step with its tests, its parts and its datasheet."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import timedelta
from typing import Any

from django.db import transaction
from django.db.models import QuerySet

from analysis.figures import (
    Figure,
    Finding,
    Findings,
    Source,
    Unknown,
    findings_from_json,
    findings_to_json,
)
from analysis.kpi.assembly import Assembly, assembly_findings
from analysis.kpi.fade import fade_findings
from analysis.kpi.spread import spread_findings
from analysis.quantities import SPREAD, TESTED
from passport.inventory.models import Battery, Level
from passport.lab.models import Health, Result

_UNTESTED = Unknown("No test of this battery has been analysed yet.")
_IN_DOUBT = Unknown("Its test is in doubt, and nobody has accepted it yet.")
_NO_CELLS = Unknown("No test shows its cells. Log each cell's voltage, or test them one by one.")
_SAME_CAMPAIGN = timedelta(days=30)
_CELL_FIGURES = ("capacity_ah", "energy_wh", "resistance_10s_ohm", "discharge_power_50_w")


def health_of(battery: Battery) -> Health:
    """Return the stored figures or, for a battery that has none, why each is unknown."""
    return getattr(battery, "health", None) or _work_out(battery)


@transaction.atomic
def refresh(battery: Battery) -> None:
    """Work out a battery's figures again, and then those of what it is part of."""
    # Two cells of one module may finish at once; the lock makes the second see the first.
    battery = Battery.objects.select_for_update(no_key=True).get(pk=battery.pk)
    _work_out(battery).save()
    if battery.parent:
        refresh(battery.parent)


def refresh_batteries(batteries: QuerySet[Battery], **_: Any) -> None:
    for battery in batteries.filter(health__isnull=False):
        refresh(battery)


def _work_out(battery: Battery) -> Health:
    every = list(Result.objects.filter(test_file__battery=battery).select_related("test_file"))
    results = sorted((r for r in every if not r.in_doubt), key=lambda r: r.tested_at, reverse=True)
    absent = _IN_DOUBT if every else _UNTESTED
    findings = {name: _best(name, results) or absent for name in TESTED}
    cells = next((_cells_of(result) for result in results if result.summary["cells"]), [])
    dates = [result.tested_at for result in results]

    if battery.type.level != Level.CELL:
        findings |= {name: _best(name, results) or _NO_CELLS for name in SPREAD}
        parts = list(battery.parts.select_related("type").order_by("position"))
        tested = Health.objects.filter(battery__in=parts, tested_at__isnull=False).in_bulk()
        if tested:
            from_parts, part_cells = _from_parts(battery, parts, tested)
            for name, finding in from_parts.items():
                # A test of the whole includes its wiring and its balance, so it goes first.
                if isinstance(findings[name], Unknown) and (
                    isinstance(finding, Figure) or not results
                ):
                    findings[name] = finding
            cells = cells or part_cells
            dates += [health.tested_at for health in tested.values() if health.tested_at]

    findings |= fade_findings(findings, battery.type.datasheet)
    known = {name: f for name, f in findings.items() if isinstance(f, Figure)}
    charts = (result.files["discharge"] for result in results if "discharge" in result.files)
    return Health(
        battery_id=battery.pk,
        figures=findings_to_json(findings),
        cells=[
            findings_to_json({n: cell[n] for n in _CELL_FIGURES if n in cell}) for cell in cells
        ],
        discharge_chart=next(charts, ""),
        tested_at=max(dates, default=None),
        simulated=any(figure.source is Source.SIMULATED for figure in known.values()),
        **{
            name: known[name].value if name in known else None
            for name in ("soh_pct", "capacity_ah", "resistance_10s_ohm")
        },
    )


def _best(name: str, newest_first: Sequence[Result]) -> Finding | None:
    """Return the newest figure. Among tests of one campaign, the best founded is preferred."""
    found = [(result, result.findings[name]) for result in newest_first if name in result.findings]
    known = [(result, figure) for result, figure in found if isinstance(figure, Figure)]
    if not known:
        return found[0][1] if found else None
    recent = [item for item in known if known[0][0].tested_at - item[0].tested_at <= _SAME_CAMPAIGN]

    def weakness(figure: Figure) -> tuple[int, bool]:
        soc_pct = figure.conditions.soc_pct
        off_middle = name == "resistance_10s_ohm" and (soc_pct is None or abs(soc_pct - 50) > 10)
        return list(Source).index(figure.source), off_middle

    result, figure = min(recent, key=lambda item: weakness(item[1]))
    return replace(
        figure, evidence=(f"sha256:{result.test_file.sha256} method:{result.method_version}",)
    )


def _cells_of(result: Result) -> list[Findings]:
    return [findings_from_json(cell["figures"]) for cell in result.summary["cells"]]


def _from_parts(
    battery: Battery, parts: list[Battery], tested: dict[Any, Health]
) -> tuple[Findings, list[Findings]]:
    """Return the figures that its parts' own tests give a battery, and those of its cells."""
    whole, part_type = battery.type, parts[0].type
    alike = all(part.type == part_type for part in parts)
    if not (whole.series and whole.parallel and alike and whole.is_built_from(part_type)):
        reason = (
            "Its parts are tested, but its type has no configuration (such as 12s1p) that fits."
        )
        return dict.fromkeys(TESTED, Unknown(reason)), []
    at_position = {part.position: tested[part.pk] for part in parts if part.pk in tested}
    healths = [at_position.get(n) for n in range(1, whole.series * whole.parallel + 1)]
    each = [health.findings if health else {} for health in healths]
    cells = each
    if part_type.level != Level.CELL:
        count = max(len(health.cells) for health in tested.values())
        cells = [
            findings_from_json(cell)
            for health in healths
            for cell in (health and health.cells) or [{}] * count
        ]
    assembly = Assembly(each, whole.series, whole.parallel, part_type.min_v, part_type.max_v)
    spread = spread_findings(cells, len(cells), one_test=False) if cells else {}
    return assembly_findings(assembly) | spread, cells
