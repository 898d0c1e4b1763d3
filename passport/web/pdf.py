"""Turn one of our templates into a PDF."""

from pathlib import Path
from typing import Any

from django.contrib.staticfiles import finders
from django.template.loader import render_to_string

PANGO_MISSING = (
    "PDFs need the Pango library. Install it (Debian or Ubuntu: apt install libpango-1.0-0 "
    "libpangoft2-1.0-0 libharfbuzz-subset0; Fedora: dnf install pango; macOS: brew install pango) "
    "and restart. Until then, print the page from the browser."
)


class PdfUnavailableError(Exception):
    pass


def render_pdf(template: str, context: dict[str, Any]) -> bytes:
    try:
        import weasyprint  # raises without Pango, and everything else must work without it
    except OSError:
        raise PdfUnavailableError(PANGO_MISSING) from None
    # Only what the page embeds: no text of a user's can make us open a file or an address.
    fetcher = weasyprint.URLFetcher(allowed_protocols={"data"})
    styles = [
        weasyprint.CSS(
            string=Path(str(finders.find(name))).read_text(encoding="utf-8"), url_fetcher=fetcher
        )
        for name in ("css/base.css", "css/document.css", "css/pdf.css")
    ]
    html = weasyprint.HTML(string=render_to_string(template, context), url_fetcher=fetcher)
    return html.write_pdf(stylesheets=styles)
