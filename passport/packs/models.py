from django.db import models
from django.urls import reverse

from passport.accounts.models import Owned
from passport.inventory.models import BatteryType
from passport.web.validators import Between


class Order(Owned):
    """One or more packs alike, to be built from one type."""

    class Goal(models.TextChoices):
        BEST = "best", "The best pack"
        WEAKEST = "weakest", "The weakest stock that will do"

    class Stage(models.TextChoices):
        DRAFT = "draft"
        RESERVED = "reserved"
        BUILT = "built"
        CANCELLED = "cancelled"

    name = models.CharField(max_length=80, help_text="Its packs' serials begin with this.")
    type = models.ForeignKey(
        BatteryType, models.PROTECT, related_name="+", verbose_name="from batteries of type"
    )
    application_key = models.CharField("application", max_length=40, blank=True)
    series = models.PositiveIntegerField(
        "in series",
        null=True,
        blank=True,
        validators=[Between(1, 2000)],
        help_text="With an application, both may be left empty.",
    )
    parallel = models.PositiveIntegerField(
        "in parallel", null=True, blank=True, validators=[Between(1, 2000)]
    )
    packs = models.PositiveIntegerField(default=1, validators=[Between(1, 20)])
    goal = models.CharField(max_length=10, choices=Goal.choices, default=Goal.BEST)

    stage = models.CharField(
        max_length=10, choices=Stage.choices, default=Stage.DRAFT, editable=False
    )
    pinned = models.JSONField(default=list, editable=False)
    excluded = models.JSONField(default=list, editable=False)
    layout = models.JSONField(default=list, editable=False)
    """Battery ids, by pack and series group."""

    class Meta:
        ordering = ["-created_at"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("packs:order", args=[self.pk])

    @property
    def member_ids(self) -> list[str]:
        return [pk for pack in self.layout for group in pack for pk in group]


class Settings(Owned):
    """The organisation's own `analysis.matching.value.Prices`."""

    prices = models.JSONField()

    class Meta:
        constraints = [models.UniqueConstraint("organisation", name="one_set_of_prices")]

    def __str__(self) -> str:
        return f"Prices of {self.organisation}"
