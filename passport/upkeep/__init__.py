"""Looking after an installation: backups, checks of its data, upgrades."""
