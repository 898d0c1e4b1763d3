from analysis.matching.applications import APPLICATIONS
from analysis.matching.suitability import Suitability, Verdict, assess
from passport.inventory.models import Battery
from passport.lab.health import health_of


def suitability_of(battery: Battery) -> list[Suitability]:
    """Return the verdict for each application, the best first."""
    findings, datasheet = health_of(battery).findings, battery.type.datasheet
    verdicts = [assess(findings, datasheet, application) for application in APPLICATIONS]
    return sorted(verdicts, key=lambda suitability: list(Verdict).index(suitability.verdict))
