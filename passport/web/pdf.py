"""Turn one of our templates into a PDF."""

from pathlib import Path
from typing import Any

from django.contrib.staticfiles import finders
from django.template.loader import render_to_string

from analysis.pdf import to_pdf

_STYLES = ("css/base.css", "css/document.css", "css/pdf.css")


def render_pdf(
    template: str, context: dict[str, Any], attachments: dict[str, str] | None = None
) -> bytes:
    styles = [Path(str(finders.find(name))).read_text(encoding="utf-8") for name in _STYLES]
    return to_pdf(render_to_string(template, context), styles, attachments)
