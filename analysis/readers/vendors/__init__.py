"""One small file a vendor. The first whose signature fits a header row reads the file."""

from analysis.readers.vendors.bdf import BDF
from analysis.readers.vendors.bitrode import BITRODE
from analysis.readers.vendors.generic import GENERIC

VENDORS = (BDF, BITRODE)

__all__ = ["GENERIC", "VENDORS"]
