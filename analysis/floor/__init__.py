"""Rules for a battery at the door: its sheet, its inspection, its recovery."""
