from django.core.files.base import ContentFile
from django.core.files.storage import default_storage

from passport.issuing.document import for_tier
from passport.issuing.models import Pdf
from passport.issuing.presentation import context_of
from passport.issuing.services import RENDER_PDF
from passport.jobs.models import Job
from passport.jobs.runner import Commit, handles
from passport.web.pdf import render_pdf


@handles(RENDER_PDF)
def render_passport(job: Job) -> Commit:
    pdf = Pdf.objects.get(version=job.arguments["version"], tier=job.arguments["tier"])
    content = render_pdf("issuing/pdf.html", context_of(for_tier(pdf.version.document, pdf.tier)))
    default_storage.save(pdf.path, ContentFile(content))
    return lambda: None
