from django.db import models

from passport.accounts.models import Credential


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
