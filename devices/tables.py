from django.db.models import QuerySet

from devices.models import Device
from passport.accounts.models import Owned
from passport.grading.models import QuickTest
from passport.grading.tables import listed_quick_tests


def measurements_for(reader: Owned) -> QuerySet[QuickTest]:
    """A device sees only its own."""
    tests = listed_quick_tests(reader).filter(origin=QuickTest.Origin.DEVICE)
    return tests.filter(device=reader.device_id) if isinstance(reader, Device) else tests
