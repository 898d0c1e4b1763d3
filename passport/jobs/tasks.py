from passport.celery import app
from passport.jobs import runner
from passport.jobs.services import RUN_JOB


@app.task(name=RUN_JOB)
def run_job(job_id: str) -> None:
    runner.run(job_id)
