from django.db import models
from django.urls import reverse
from django.utils import timezone

from passport.accounts.models import Owned


class Lot(Owned):
    """One delivery."""

    name = models.CharField(max_length=100)
    supplier = models.CharField(max_length=200, blank=True)
    received_on = models.DateField(default=timezone.localdate)
    origin_vehicle = models.CharField(max_length=200, blank=True, help_text="Model, year or VIN.")

    class Meta:
        ordering = ["-received_on", "-created_at"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("floor:lot", args=[self.pk])


class Entry(Owned):
    """Something done to a battery that leaves no other record."""

    battery = models.ForeignKey("inventory.Battery", models.CASCADE, related_name="entries")
    by = models.CharField(max_length=200)
    text = models.TextField()

    def __str__(self) -> str:
        return self.text
