"""Take in test files, and have them analysed."""

import hashlib
import re
from typing import Any

from django.core.exceptions import ValidationError
from django.core.files import File
from django.core.files.storage import default_storage
from django.db import IntegrityError, transaction
from django.db.models import QuerySet

from analysis.errors import InputError
from analysis.readers import limits
from passport.inventory.models import Battery
from passport.jobs import services as jobs
from passport.jobs.models import Job
from passport.lab import health
from passport.lab.models import Result, TestFile

ANALYSE = "lab.analyse"


def upload(
    battery: Battery, file: File, by: object, priority: int = Job.Priority.NORMAL
) -> tuple[TestFile, bool]:
    """Store the file, then queue its analysis. Return its record, and whether it is new."""
    try:
        limits.check_size(file.size)
    except InputError as error:
        raise ValidationError({"file": str(error)}) from None
    digest = hashlib.sha256()
    for chunk in file.chunks():
        digest.update(chunk)
    test_file = TestFile(
        organisation_id=battery.organisation_id,
        battery=battery,
        name=re.sub(r"[\x00-\x1f\x7f]", "", file.name or "")[-255:] or "test",
        sha256=digest.hexdigest(),
        size_bytes=file.size,
        uploaded_by=str(by),
    )
    if not default_storage.exists(test_file.original_path):
        default_storage.save(test_file.original_path, file)
    try:
        with transaction.atomic():
            test_file.job = jobs.enqueue(test_file, ANALYSE, priority, test_file=str(test_file.pk))
            test_file.save()
    except IntegrityError:
        return battery.test_files.get(sha256=test_file.sha256), False
    return test_file, True


@transaction.atomic
def reanalyse(test_file: TestFile, priority: int = Job.Priority.NORMAL) -> None:
    test_file.job = jobs.enqueue(test_file, ANALYSE, priority, test_file=str(test_file.pk))
    test_file.save(update_fields=["job"])


def reanalyse_batteries(batteries: QuerySet[Battery], **_: Any) -> None:
    """Results judged by other limits are dropped at once, lest a passport be issued on them."""
    test_files = TestFile.objects.filter(battery__in=batteries)
    Result.objects.filter(test_file__in=test_files).delete()
    for test_file in test_files:
        reanalyse(test_file, Job.Priority.BACKGROUND)


@transaction.atomic
def accept_doubts(test_file: TestFile, by: object) -> None:
    """Let a doubtful result count, on someone's word."""
    doubtful = Result.objects.filter(test_file=test_file, in_doubt=True)
    if not doubtful.update(in_doubt=False, accepted_by=str(by)):
        raise ValidationError("This test has no doubts to accept.")
    health.refresh(test_file.battery)
