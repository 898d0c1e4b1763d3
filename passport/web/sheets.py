"""Small sheets that are read within a request, and sheets that we hand out."""

import io
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import polars as pl
from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import UploadedFile
from django.http import HttpResponse

from analysis.errors import InputError

MOST_SHEET_MB = 50


@contextmanager
def on_disk(**files: UploadedFile) -> Iterator[list[Path]]:
    """Give each upload a path named after its field. What a reader refuses becomes a form error."""
    with tempfile.TemporaryDirectory(prefix="secondcharge-") as folder:
        for name, file in files.items():
            if (file.size or 0) > MOST_SHEET_MB * 1e6:
                raise ValidationError({name: f"The limit is {MOST_SHEET_MB} MB."})
            with Path(folder, name).open("wb") as copy:
                shutil.copyfileobj(file, copy)
        try:
            yield [Path(folder, name) for name in files]
        except InputError as error:
            raise ValidationError(str(error)) from None


def csv_response(table: pl.DataFrame, name: str) -> HttpResponse:
    """An apostrophe keeps a spreadsheet from running a user's text as a formula."""
    guarded = table.with_columns(pl.col(pl.String).str.replace(r"^([=+\-@\t\r])", "'$1"))
    headers = {"Content-Disposition": f'attachment; filename="{name}.csv"'}
    return HttpResponse(
        guarded.write_csv(include_bom=True), "text/csv; charset=utf-8", headers=headers
    )


def xlsx_response(table: pl.DataFrame, name: str) -> HttpResponse:
    from xlsxwriter import Workbook  # type: ignore[import-untyped]

    content = io.BytesIO()
    with Workbook(content, {"strings_to_formulas": False, "strings_to_urls": False}) as workbook:
        sheet = workbook.add_worksheet()
        for number, row in enumerate([table.columns, *table.rows()]):
            for column, value in enumerate(row):
                (sheet.write_string if isinstance(value, str) else sheet.write)(
                    number, column, value
                )
    headers = {"Content-Disposition": f'attachment; filename="{name}.xlsx"'}
    return HttpResponse(content.getvalue(), "application/octet-stream", headers=headers)
