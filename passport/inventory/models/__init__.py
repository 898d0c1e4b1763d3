from passport.inventory.models.battery import Battery
from passport.inventory.models.battery_type import BatteryType, Level

__all__ = ["Battery", "BatteryType", "Level"]
