"""Requests a second for buyers' pages, beside a bare template view of 20 rows.

Twenty real passports are read in turn, so their pages are remembered. The others only fill the
tables. Usage: python -m benchmarks.passports
"""

from typing import Any

from benchmarks.load import bare_and_ours, compared


def fill(battery: Any, count: int) -> None:
    from django.db import transaction
    from django.utils import timezone

    from passport.issuing.models import Copy, Passport, Version
    from passport.issuing.tiers import Tier

    with transaction.atomic():
        passports = Passport.objects.bulk_create(
            Passport(organisation_id=battery.organisation_id, battery=battery) for _ in range(count)
        )
        versions = Version.objects.bulk_create(
            Version(passport=p, number=1, issued_at=timezone.now()) for p in passports
        )
        Copy.objects.bulk_create(Copy(version=v, tier=tier) for v in versions for tier in Tier)


def main() -> None:
    with bare_and_ours() as port:
        from passport.accounts.models import Organisation
        from passport.inventory.models import Battery, BatteryType
        from passport.issuing.services import versions

        owner = {"organisation": Organisation.objects.create(name="Benchmark")}
        kind = BatteryType.objects.create(
            **owner, name="A", level="cell", nominal_ah=3, nominal_v=3.6, min_v=2.5, max_v=4.2
        )
        batteries = [Battery.objects.create(**owner, serial=str(n), type=kind) for n in range(20)]
        paths = [versions.create_link(versions.issue(b, "", "").passport, "")[1] for b in batteries]
        for total, more in [(1000, 980), (100_000, 99_000)]:
            fill(batteries[0], more)
            print(f"{total:,} passports:", compared(port, paths, "/bare-page"))


if __name__ == "__main__":
    main()
