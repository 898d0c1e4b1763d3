"""The analysis of one test file, in a worker."""

import io
from pathlib import Path

from django.core.files.base import ContentFile
from django.core.files.storage import default_storage

from analysis import characterise, read
from analysis.charts.trace import discharge_chart, trace_chart
from analysis.kpi.characterisation import METHOD_VERSION, Characterisation
from passport.jobs import services as jobs
from passport.jobs.models import Job
from passport.jobs.runner import Commit, handles
from passport.lab import health
from passport.lab.models import Result, TestFile
from passport.lab.services import ANALYSE


@handles(ANALYSE)
def analyse(job: Job) -> Commit:
    test_file = TestFile.objects.get(pk=job.arguments["test_file"])
    jobs.report(job, "Reading the file")
    recording = read(Path(default_storage.path(test_file.original_path)))
    jobs.report(job, f"Working out the figures of {len(recording):,} rows")
    found = characterise(recording, test_file.battery.type.ratings)
    jobs.report(job, "Drawing the charts")
    summary = found.to_json()
    result = Result(
        test_file=test_file,
        method_version=METHOD_VERSION,
        summary=summary,
        tested_at=recording.started_at or test_file.created_at,
        capacity_ah=summary["capacity_ah"],
        simulated=recording.simulated,
        in_doubt=bool(summary["doubts"]),
        files=_store_files(found, f"results/{job.pk}"),
    )
    return lambda: _commit(job, result)


def _store_files(found: Characterisation, folder: str) -> dict[str, str]:
    """Each analysis has a folder of its own, since an issued passport may point into it."""
    samples = io.BytesIO()
    found.trace.recording.to_polars().write_parquet(samples)
    files = {
        "samples": default_storage.save(
            f"{folder}/samples.parquet", ContentFile(samples.getvalue())
        )
    }
    for name, svg in {"trace": trace_chart(found), "discharge": discharge_chart(found)}.items():
        if svg:
            files[name] = default_storage.save(f"{folder}/{name}.svg", ContentFile(svg.encode()))
    return files


def _commit(job: Job, result: Result) -> None:
    test_file = TestFile.objects.select_for_update().get(pk=result.test_file_id)
    if test_file.job_id != job.pk:
        return
    earlier = test_file.current_result
    if earlier and earlier.accepted_by and earlier.summary["doubts"] == result.summary["doubts"]:
        result.in_doubt, result.accepted_by = False, earlier.accepted_by
    result.save()
    health.refresh(test_file.battery)
