"""Grade batteries from short tests, by calibrations on fully tested ones."""
