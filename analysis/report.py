"""Everything that one test shows, as a PDF."""

from analysis import tables
from analysis.bdf import bdf_table
from analysis.charts.gallery import Gallery
from analysis.charts.trace import trace_chart
from analysis.documents import Document
from analysis.figures import Figure
from analysis.formatting import counted, format_duration
from analysis.kpi.characterisation import Characterisation
from analysis.quantities import QUANTITIES

_MOST_ROWS = 150


def report_pdf(found: Characterisation, file_name: str) -> bytes:
    summary = found.to_json()
    gallery, simulated = Gallery.of_summary(summary), summary["simulated"]
    document = Document(f"{'Simulated test' if simulated else 'Test'}: {file_name}")
    document.text(
        f"{summary['format'].capitalize()} format, {counted(summary['rows'], 'row')} over "
        f"{format_duration(summary['duration_s'])}. Method version {summary['method_version']}."
    )
    document.points(f"{'In doubt: ' if note.doubt else ''}{note.text}" for note in found.notes)
    document.chart(
        trace_chart(bdf_table(found), summary["phases"], simulated=simulated), "", wide=True
    )

    known = []
    unknown: dict[str, list[str]] = {}
    for name, finding in found.findings.items():
        if isinstance(finding, Figure):
            detail = ". ".join(filter(None, [str(finding.conditions), finding.basis]))
            known.append(
                [QUANTITIES[name].label, str(finding).replace(" ", "\xa0"), finding.source, detail]
            )
        else:
            unknown.setdefault(finding.reason, []).append(QUANTITIES[name].label)
    if known:
        document.heading("Figures")
        document.table(["Figure", "Value", "Source", "Conditions"], known)
    if gallery.spreads:
        document.heading("Spread between cells")
        document.table(*tables.spread_in_words(gallery))

    document.heading("Charts")
    for entry in gallery.entries():
        if svg := gallery.draw(entry.name):
            document.chart(svg, entry.title, entry.caption)
        else:
            unknown.setdefault(entry.caption, []).append(f"{entry.title} (chart)")
    for title, rows in [("Full discharges", summary["discharges"]), ("Pulses", summary["pulses"])]:
        if rows:
            cut = f": the last {_MOST_ROWS} of {len(rows):,}" if len(rows) > _MOST_ROWS else ""
            document.heading(title + cut)
            document.table(*tables.in_words(rows[-_MOST_ROWS:]))
    document.heading("What this test cannot show")
    document.table(["Figures", "Why"], (["; ".join(names), why] for why, names in unknown.items()))
    return document.to_pdf()
