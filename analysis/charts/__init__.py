"""Charts as SVG text, drawn once and shown alike on the page and in the PDF."""
