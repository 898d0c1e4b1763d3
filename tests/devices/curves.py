import numpy as np


def curve_v(soh_pct):
    """A straight fall that starts 5 mV lower for each point of SOH lost."""
    return (np.linspace(4.0, 3.9, 1000) - 0.005 * (100 - soh_pct)).round(4)


CURVE_V = curve_v(80)
