import django_tables2 as tables
from django.db.models import Q, QuerySet

from passport.accounts.models import Owned
from passport.jobs.models import Job
from passport.lab.models import TestFile
from passport.web.tables import QuantityColumn, TickColumn

IN_THE_TRAY = Q(battery=None, job__state=Job.State.DONE, withdrawn_by="")
NEEDS_A_PERSON = Q(withdrawn_by="") & (
    Q(job__state=Job.State.FAILED)
    | (
        Q(job__state=Job.State.DONE)
        & (Q(battery=None) | Q(result__in_doubt=True) | ~Q(unmapped_because=""))
    )
)


def listed_test_files(actor: Owned) -> QuerySet[TestFile]:
    test_files = TestFile.objects.visible_to(actor).select_related("battery", "job", "result")
    return test_files.defer("result__summary", "result__excerpts", "preview")


class TestFileTable(tables.Table):
    tick = TickColumn("test")
    name = tables.Column("File", linkify=True)
    battery = tables.Column(linkify=True, order_by="battery__serial")
    state = tables.TemplateColumn(template_name="lab/state.html", order_by="job__state")
    capacity_ah = QuantityColumn("Capacity", "Ah", accessor="result__capacity_ah")
    created_at = tables.DateTimeColumn(verbose_name="Uploaded", short=False)

    class Meta:
        empty_text = "No test files here. Upload what your tester wrote."
