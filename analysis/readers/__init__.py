"""Turn whatever a tester wrote into a `Recording`. The format is recognised by content."""

import tempfile
from os import PathLike
from pathlib import Path

from analysis.readers.assemble import assemble
from analysis.readers.channels import load_channels
from analysis.readers.layout import find_layout
from analysis.readers.opening import open_grids
from analysis.recording import Recording


def read(path: str | PathLike[str]) -> Recording:
    """Read a cycler file. Raise `InputError`, naming the cause, if it cannot be read safely."""
    with tempfile.TemporaryDirectory(prefix="secondcharge-") as scratch:
        layout = find_layout(open_grids(Path(path), Path(scratch)))
        return assemble(load_channels(layout), layout)
