from functools import cached_property

from django.db import models
from django.urls import reverse

from analysis.figures import Findings, findings_from_json
from passport.accounts.models import Owned
from passport.inventory.models import Battery
from passport.jobs.models import Job


class TestFile(Owned):
    """What a tester wrote, kept untouched under its SHA-256."""

    __test__ = False  # not a pytest class

    battery = models.ForeignKey(Battery, models.PROTECT, related_name="test_files")
    name = models.CharField(max_length=255)
    sha256 = models.CharField(max_length=64)
    size_bytes = models.PositiveBigIntegerField()
    uploaded_by = models.CharField(max_length=200)
    job = models.ForeignKey(Job, models.PROTECT, related_name="+")
    """The latest analysis. An earlier one that ends after it is ignored."""

    class Meta:
        ordering = ["-created_at"]
        constraints = [models.UniqueConstraint("battery", "sha256", name="each_file_counts_once")]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("lab:test-file", args=[self.pk])

    @property
    def original_path(self) -> str:
        return f"originals/{self.organisation_id}/{self.sha256[:2]}/{self.sha256}"

    @property
    def state(self) -> str:
        return self.job.state

    @property
    def current_result(self) -> "Result | None":
        return getattr(self, "result", None)


class Result(models.Model):
    """What the analysis made of a file. It can always be computed again from the original."""

    test_file = models.OneToOneField(TestFile, models.CASCADE, primary_key=True)
    method_version = models.PositiveIntegerField()
    summary = models.JSONField()
    """As `secondcharge analyse --json` prints it."""
    tested_at = models.DateTimeField()
    """From the file or, where it has no date, the upload."""
    capacity_ah = models.FloatField(null=True)
    simulated = models.BooleanField()
    in_doubt = models.BooleanField()
    """While true, its figures count for nothing."""
    accepted_by = models.CharField(max_length=200, blank=True)
    files = models.JSONField(default=dict)
    """Paths in storage of the samples (Parquet) and of each chart, by name."""

    def __str__(self) -> str:
        return f"Result of {self.test_file}"

    @cached_property
    def findings(self) -> Findings:
        return findings_from_json(self.summary["figures"])


class Health(models.Model):
    """A battery's current figures, from its own tests and its parts'. Kept by `lab.health`."""

    battery = models.OneToOneField(Battery, models.CASCADE, primary_key=True)
    figures = models.JSONField()
    cells = models.JSONField(default=list)
    """The figures of each cell, in order."""
    discharge_chart = models.CharField(max_length=200, blank=True)
    tested_at = models.DateTimeField(null=True)
    soh_pct = models.FloatField(null=True, db_index=True)
    capacity_ah = models.FloatField(null=True)
    resistance_10s_ohm = models.FloatField(null=True)
    simulated = models.BooleanField(default=False)

    def __str__(self) -> str:
        return f"Health of {self.battery}"

    @cached_property
    def findings(self) -> Findings:
        return findings_from_json(self.figures)
