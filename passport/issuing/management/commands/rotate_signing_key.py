from typing import Any

from django.core.management.base import BaseCommand

from passport.issuing.services.keys import rotate


class Command(BaseCommand):
    help = "Sign from now on with a new key. The old public keys stay published."

    def handle(self, **options: Any) -> str:
        return f"Passports are now signed with key {rotate()}."
