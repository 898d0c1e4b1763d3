"""One small file a vendor. The first whose signature fits a header row reads the file."""

from analysis.readers.vendors.arbin import ARBIN
from analysis.readers.vendors.basytec import BASYTEC
from analysis.readers.vendors.bdf import BDF
from analysis.readers.vendors.biologic import BIOLOGIC
from analysis.readers.vendors.bitrode import BITRODE
from analysis.readers.vendors.digatron import DIGATRON
from analysis.readers.vendors.generic import GENERIC
from analysis.readers.vendors.landt import LANDT
from analysis.readers.vendors.maccor import MACCOR
from analysis.readers.vendors.neware import NEWARE
from analysis.readers.vendors.novonix import NOVONIX
from analysis.readers.vendors.pec import PEC
from analysis.readers.vendors.zketech import ZKETECH

# Those with the most telling headings first: Landt's and Neware's overlap with Arbin's.
VENDORS = (
    BITRODE,
    PEC,
    DIGATRON,
    BASYTEC,
    BIOLOGIC,
    NOVONIX,
    ZKETECH,
    LANDT,
    MACCOR,
    NEWARE,
    BDF,
    ARBIN,
)

__all__ = ["GENERIC", "VENDORS"]
