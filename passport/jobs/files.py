"""Hand out a PDF that a worker makes."""

import time
from datetime import timedelta

from django.conf import settings
from django.core.files.storage import default_storage
from django.http import FileResponse, HttpRequest, HttpResponseBase
from django.utils import timezone

from passport.jobs import services
from passport.jobs.models import Job
from passport.web.errors import error_response

_RETRY_AFTER = timedelta(minutes=1)


def job_file(request: HttpRequest, job: Job, path: str, name: str) -> HttpResponseBase:
    if (
        job.state == Job.State.FAILED
        and job.finished_at
        and timezone.now() - job.finished_at > _RETRY_AFTER
    ):
        services.retry(job)  # the cause may have been mended since
    # Whoever has just issued a document asks for its PDF at once.
    deadline_s = time.monotonic() + settings.PDF_WAIT_S
    while job.is_pending and time.monotonic() < deadline_s:
        time.sleep(0.1)
        job.refresh_from_db()
    if job.state == Job.State.DONE:
        return FileResponse(default_storage.open(path), filename=name)
    if job.state == Job.State.FAILED:
        return error_response(request, 503, "The PDF could not be made", job.error)
    response = error_response(request, 202, "The PDF is being made", "It will open by itself.")
    response["Refresh"] = response["Retry-After"] = "2"
    return response
