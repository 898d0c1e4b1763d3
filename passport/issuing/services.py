from django.db import transaction
from django.utils import timezone

from passport.inventory.models import Battery
from passport.issuing import document
from passport.issuing.models import AccessLink, Passport, Pdf, Version
from passport.issuing.tiers import Tier
from passport.jobs import services as jobs
from passport.jobs.models import Job

RENDER_PDF = "issuing.render_pdf"


@transaction.atomic
def issue(battery: Battery, base_url: str, by: object) -> Version:
    """Freeze what is known today as the passport's next version. Gaps stay gaps."""
    battery = Battery.objects.select_for_update(no_key=True).get(pk=battery.pk)
    passport, _ = Passport.objects.get_or_create(battery=battery, organisation=battery.organisation)
    number, now = passport.versions.count() + 1, timezone.now()
    content = document.build(passport, number, base_url + passport.get_absolute_url(), now)
    version = passport.versions.create(
        number=number, document=content, issued_at=now, issued_by=str(by)
    )
    for tier in Tier:
        request_pdf(version, tier)
    return version


@transaction.atomic
def request_pdf(version: Version, tier: str) -> Pdf:
    job = jobs.enqueue(
        version.passport, RENDER_PDF, Job.Priority.QUICK, version=version.pk, tier=tier
    )
    return Pdf.objects.update_or_create(version=version, tier=tier, defaults={"job": job})[0]


def create_link(passport: Passport, label: str) -> tuple[AccessLink, str]:
    """Return a buyer link and its address, which cannot be shown again."""
    link = AccessLink(organisation_id=passport.organisation_id, passport=passport, label=label)
    return link, f"{passport.latest.document['url']}?key={link.issue()}"
