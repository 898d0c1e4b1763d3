import numpy as np
from django.db import models

from analysis.quick.nrmse import FLAGS, Reference
from passport.accounts.models import Credential, Owned
from passport.inventory.models import BatteryType
from passport.web.validators import Between

TEMPERATURE_RANGE_C = Between(-60, 120)


class Device(Credential):
    PREFIX = "scd_"

    device_id = models.CharField(
        "device id", max_length=100, help_text="What the device sends as deviceId."
    )

    class Meta:
        ordering = ["device_id"]
        constraints = [
            models.UniqueConstraint("organisation", "device_id", name="one_device_an_id")
        ]

    def __str__(self) -> str:
        return self.device_id


class ReferenceCurve(Owned):
    """The start of a discharge from full, of a battery whose SOH is known."""

    type = models.ForeignKey(BatteryType, models.CASCADE, related_name="+")
    temperature_c = models.FloatField(
        "temperature (°C)",
        validators=[TEMPERATURE_RANGE_C],
        help_text="Curves are compared within one temperature, so keep to a few, such as 25.",
    )
    soh_pct = models.FloatField("state of health (%)", validators=[Between(1, 130)])
    voltages = models.JSONField()
    simulated = models.BooleanField(default=False)

    class Meta:
        ordering = ["type", "temperature_c", "soh_pct"]

    def __str__(self) -> str:
        return f"{self.soh_pct:g} % at {self.temperature_c:g} °C"

    def as_reference(self) -> Reference:
        return Reference(self.temperature_c, self.soh_pct, np.array(self.voltages), self.simulated)


class Measurement(Owned):
    device = models.ForeignKey(Device, models.PROTECT, related_name="measurements")
    type_name = models.CharField(max_length=200)
    temperature_c = models.FloatField()
    voltages = models.JSONField()
    soh_pct = models.FloatField(null=True)
    nrmse = models.FloatField(null=True)
    flags = models.JSONField(default=list)
    ungraded_because = models.CharField(max_length=400, blank=True)

    class Meta:
        ordering = ["-created_at"]
        indexes = [models.Index(fields=["organisation", "-created_at"])]

    def __str__(self) -> str:
        return f"{self.type_name} on {self.device}"

    @property
    def notes(self) -> list[str]:
        return [FLAGS[flag] for flag in self.flags]
