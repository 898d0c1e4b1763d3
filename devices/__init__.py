"""The Dynamic Battery Analyzer API (Thaler et al. 2016) and the registry of devices."""
