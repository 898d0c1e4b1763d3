"""The reference test plans, scaled to one of our battery types."""

from dataclasses import dataclass
from functools import cached_property

from django.http import HttpResponse
from django.utils.http import content_disposition_header

from analysis import tables
from analysis.documents import Document
from analysis.formatting import format_duration, format_value
from analysis.plans import reference
from analysis.plans.table import CAUTIONS, HEADINGS, PlanTable, plan_table
from passport.inventory.models import BatteryType

TEMPERATURES = {"25": (25,), "0": (0,), "40": (40,), "all": reference.THREE_TEMPERATURES_C}


@dataclass(frozen=True)
class Plan:
    battery_type: BatteryType
    kind: str
    temperatures: str

    @cached_property
    def table(self) -> PlanTable:
        t = self.battery_type
        subject = reference.Subject(t.nominal_ah, t.nominal_v, t.min_v, t.max_v, t.max_current_a)
        return plan_table(
            subject, reference.plan(subject, self.kind, TEMPERATURES[self.temperatures])
        )

    @property
    def title(self) -> str:
        return f"{reference.KINDS[self.kind]} for {self.battery_type}"

    @property
    def effort(self) -> str:
        time, energy = (
            format_duration(self.table.duration_s),
            format_value(self.table.charged_wh, "Wh"),
        )
        return f"About {time}, and {energy} put into the battery. The tester and chamber use more."

    @property
    def cautions(self) -> list[str]:
        t, asked = self.battery_type, TEMPERATURES[self.temperatures]
        low_c, high_c = t.min_temperature_c, t.max_temperature_c
        if (
            low_c is not None
            and high_c is not None
            and not low_c <= min(asked) <= max(asked) <= high_c
        ):
            return [f"This type is rated for {low_c:g} to {high_c:g} °C only.", *CAUTIONS]
        return CAUTIONS

    def download(self, kind: str) -> HttpResponse:
        if kind == "csv":
            response = HttpResponse(tables.to_csv(self.table.rows), content_type="text/csv")
        else:
            document = Document(self.title)
            document.text(self.effort)
            document.points(self.cautions)
            document.table(HEADINGS, self.table.in_words())
            response = HttpResponse(document.to_pdf(), content_type="application/pdf")
        name = f"{self.kind}-test-plan.{kind}"
        response["Content-Disposition"] = content_disposition_header(True, name) or ""
        return response
