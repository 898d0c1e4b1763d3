import time
from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand

from passport.accounts.models import Organisation
from passport.jobs.models import PENDING, Job
from passport.lab.models import TestFile
from passport.lab.services import analyses


class Command(BaseCommand):
    help = "Have the running worker analyse again the files whose results are of an older method."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--all", action="store_true", dest="every", help="current ones too")
        parser.add_argument("--no-wait", action="store_false", dest="wait", help="only queue them")

    def handle(self, every: bool, wait: bool, **options: Any) -> None:
        batches = [
            analyses.reanalyse_in_bulk(o.pk, every=every) for o in Organisation.objects.all()
        ]
        files = TestFile.objects.filter(batches__in=batches)
        total, shown = files.count(), None
        self.stdout.write(f"{total} queued")
        while wait and shown != total:
            time.sleep(0.5)
            if (ended := files.exclude(job__state__in=PENDING).count()) != shown:
                failed = files.filter(job__state=Job.State.FAILED).count()
                self.stdout.write(f"{ended} of {total} analysed, {failed} failed")
            shown = ended
