import secrets

from django.db import models
from django.urls import reverse

from passport.accounts.models import Credential, Owned
from passport.inventory.models import Battery
from passport.issuing.tiers import Tier
from passport.jobs.models import Job


def new_identifier() -> str:
    """Return 100 random bits, in letters and digits that cannot be mistaken for each other."""
    return "".join(secrets.choice("0123456789abcdefghjkmnpqrstvwxyz") for _ in range(20))


class Passport(Owned):
    """The lasting identity that a QR code leads to."""

    battery = models.OneToOneField(Battery, models.PROTECT, related_name="passport")
    identifier = models.CharField(max_length=20, unique=True, default=new_identifier)

    class Meta:
        ordering = ["-created_at"]

    def __str__(self) -> str:
        return self.identifier

    def get_absolute_url(self) -> str:
        return reverse("issuing:page", args=[self.identifier])

    @property
    def latest(self) -> "Version":
        return self.versions.latest("number")


class Version(models.Model):
    """What the passport said when it was issued. It never changes."""

    passport = models.ForeignKey(Passport, models.PROTECT, related_name="versions")
    number = models.PositiveIntegerField()
    document = models.JSONField()
    """Every tier's content; nothing leaves without passing `document.for_tier`."""
    issued_at = models.DateTimeField()
    issued_by = models.CharField(max_length=200)

    class Meta:
        ordering = ["-number"]
        constraints = [models.UniqueConstraint("passport", "number", name="versions_count_up")]

    def __str__(self) -> str:
        return f"{self.passport} version {self.number}"


class Pdf(models.Model):
    """One tier's PDF of a version, made once by a worker and then reused."""

    version = models.ForeignKey(Version, models.CASCADE, related_name="pdfs")
    tier = models.CharField(max_length=20, choices=Tier.choices)
    job = models.ForeignKey(Job, models.PROTECT, related_name="+")

    class Meta:
        constraints = [models.UniqueConstraint("version", "tier", name="one_pdf_a_tier")]

    def __str__(self) -> str:
        return f"{self.version}, {self.tier} PDF"

    @property
    def path(self) -> str:
        return f"passports/{self.version.passport.identifier}/{self.version.number}-{self.tier}.pdf"


class AccessLink(Credential):
    """Opens a passport's restricted tier to whoever holds it, with no account."""

    passport = models.ForeignKey(Passport, models.CASCADE, related_name="links")
    label = models.CharField("who it is for", max_length=200, help_text="Only your team sees this.")
    tier = models.CharField(max_length=20, choices=Tier.choices, default=Tier.BUYER)

    class Meta:
        ordering = ["-created_at"]

    def __str__(self) -> str:
        return self.label
