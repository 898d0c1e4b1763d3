from django.core.files.base import ContentFile
from django.core.files.storage import default_storage

from passport.exchange.signatures import seal_pdf
from passport.exchange.verifying import ATTACHMENT
from passport.issuing.models import Pdf
from passport.issuing.presentation import context_of
from passport.issuing.services.keys import signing_key
from passport.issuing.services.versions import RENDER_PDF
from passport.jobs.models import Job
from passport.jobs.runner import Commit, handles
from passport.web.pdf import render_pdf


@handles(RENDER_PDF)
def render_passport(job: Job) -> Commit:
    pdf = Pdf.objects.get(copy=job.arguments["copy"], kind=job.arguments["pdf_kind"])
    template = "issuing/pdf.html" if pdf.kind == "passport" else "issuing/test_record.html"
    content = render_pdf(template, context_of(pdf.copy.document), {ATTACHMENT: pdf.copy.text})
    default_storage.save(pdf.path, ContentFile(seal_pdf(content, signing_key())))
    return lambda: None
