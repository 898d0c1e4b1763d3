from typing import Any

from django.core.management.base import BaseCommand, CommandError

from passport.upkeep.checks import faults


class Command(BaseCommand):
    help = "Find missing or altered originals, and passports whose signature or chain is broken."

    def handle(self, **options: Any) -> str:
        if found := list(faults()):
            raise CommandError("\n".join(found))
        return "Every original and every passport is whole."
