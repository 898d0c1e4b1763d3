from django.core.files.storage import default_storage
from django.http import FileResponse

from passport.lab.models import TestFile


def original_response(test_file: TestFile) -> FileResponse:
    """Always as an attachment of no particular type: a user's file must not run as our page."""
    return FileResponse(
        default_storage.open(test_file.original_path),
        as_attachment=True,
        filename=test_file.name,
        content_type="application/octet-stream",
    )
