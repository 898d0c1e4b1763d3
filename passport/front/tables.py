import django_filters
import django_tables2 as tables
from django.db.models import QuerySet
from django.http import HttpRequest

from passport.accounts.models import Owned
from passport.inventory.models import Battery, BatteryType, Level
from passport.web.tables import QuantityColumn, TickColumn


def listed_batteries(actor: Owned) -> QuerySet[Battery]:
    batteries = Battery.objects.visible_to(actor).select_related("type", "health", "passport")
    return batteries.defer(
        "health__figures", "health__cells", "health__curves", "health__offer", "health__circuit"
    )


def _own_types(request: HttpRequest) -> QuerySet[BatteryType]:
    return BatteryType.objects.visible_to(request.user)  # type: ignore[arg-type]


class BatteryFilter(django_filters.FilterSet):
    q = django_filters.CharFilter("serial", lookup_expr="icontains", label="Serial")
    type = django_filters.ModelChoiceFilter(queryset=_own_types, label="Type", empty_label="Any")
    level = django_filters.ChoiceFilter(
        "type__level", choices=Level.choices, label="Level", empty_label="Any"
    )
    step = django_filters.ChoiceFilter(
        label="Step",
        empty_label="Any",
        method="at_step",
        choices=[
            ("untested", "Waiting for a test"),
            ("tested", "Ready for a passport"),
            ("issued", "Has a passport"),
        ],
    )

    @staticmethod
    def at_step(batteries: QuerySet[Battery], name: str, step: str) -> QuerySet[Battery]:
        """A part goes through the steps with its module or pack, so only wholes count."""
        wholes = batteries.filter(parent=None, passport__isnull=step != "issued")
        return (
            wholes
            if step == "issued"
            else wholes.filter(health__soh_pct__isnull=step == "untested")
        )


class BatteryTable(tables.Table):
    tick = TickColumn("battery")
    position = tables.Column("No.")
    serial = tables.Column("Serial", linkify=True)
    type = tables.Column(order_by="type__name")
    soh_pct = QuantityColumn("SOH", "%", accessor="health__soh_pct")
    capacity_ah = QuantityColumn("Capacity", "Ah", accessor="health__capacity_ah")
    resistance = QuantityColumn("Resistance", "Ω", accessor="health__resistance_10s_ohm")
    marks = tables.TemplateColumn(
        template_name="front/marks.html", verbose_name="Notes", orderable=False
    )

    class Meta:
        empty_text = "No batteries here. Clear the filters, or register one."
