from passport.inventory.models.battery import Battery
from passport.inventory.models.battery_type import BatteryType, Level
from passport.inventory.models.records import Entry, Lot

__all__ = ["Battery", "BatteryType", "Entry", "Level", "Lot"]
