"""Plain documents of headings, tables and charts, for use without a server. All text is escaped."""

from base64 import b64encode
from collections.abc import Iterable, Sequence
from html import escape

from analysis.pdf import to_pdf

_STYLE = """
@page { size: A4; margin: 15mm 15mm 18mm;
  @bottom-left { content: string(title); font-size: 8pt; color: #566368 }
  @bottom-right { content: counter(page) " / " counter(pages); font-size: 8pt; color: #566368 } }
html { font: 9pt/1.35 "Liberation Sans", Arial, "DejaVu Sans", sans-serif; color: #1b2426 }
h1 { font-size: 16pt; margin: 0 0 2mm; string-set: title content(); overflow-wrap: anywhere }
h2 { font-size: 11pt; margin: 6mm 0 1.5mm; break-after: avoid }
p { margin: 1mm 0 }
ul { margin: 1mm 0; padding-left: 4mm }
table { width: 100%; border-collapse: collapse }
th, td { padding: 1mm 3mm 1mm 0; border-bottom: .2mm solid #dbe1e3;
  text-align: left; vertical-align: top }
th, figcaption { color: #566368; font-size: 8pt }
tr, figure { break-inside: avoid }
figure { display: inline-block; width: 49%; margin: 0 0 3mm; vertical-align: top }
figure.wide { width: 100% }
figcaption { padding-right: 4mm }
img { width: 100% }
"""


class Document:
    def __init__(self, title: str) -> None:
        self.parts = [f"<title>{escape(title)}</title><h1>{escape(title)}</h1>"]

    def heading(self, text: str) -> None:
        self.parts.append(f"<h2>{escape(text)}</h2>")

    def text(self, text: str) -> None:
        self.parts.append(f"<p>{escape(text)}</p>")

    def points(self, texts: Iterable[str]) -> None:
        self.parts.append(f"<ul>{_each('li', texts)}</ul>")

    def table(self, headings: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
        body = "".join(f"<tr>{_each('td', row)}</tr>" for row in rows)
        self.parts.append(f"<table><thead><tr>{_each('th', headings)}</tr></thead>{body}</table>")

    def chart(self, svg: str, title: str, caption: str = "", *, wide: bool = False) -> None:
        self.parts.append(
            f'<figure class="{"wide" if wide else ""}"><b>{escape(title)}</b>'
            f'<img src="{svg_data_uri(svg)}"><figcaption>{escape(caption)}</figcaption></figure>'
        )

    def to_pdf(self) -> bytes:
        return to_pdf(f'<html lang="en">{"".join(self.parts)}</html>', [_STYLE])


def svg_data_uri(svg: str) -> str:
    return f"data:image/svg+xml;base64,{b64encode(svg.encode()).decode()}"


def _each(tag: str, texts: Iterable[str]) -> str:
    return "".join(f"<{tag}>{escape(text)}</{tag}>" for text in texts)
