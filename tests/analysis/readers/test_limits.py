"""Past a limit, the command refuses and names it, within a cap on memory and processor time."""

import gzip
import io
import resource
import zipfile

import openpyxl
import pytest

from tests.analysis.readers.dialects import zipped
from tests.server import clean_environment, run_command


def too_large(path):
    with path.open("wb") as file:
        file.write(b"time,current,voltage\n")
        file.truncate(3_000_000_000)  # sparse: it takes no room


def gzip_bomb(path):
    # Many members, so that the size at its end understates it.
    path.write_bytes(gzip.compress(b"0" * 10_000_000) * 500)


def bomb_named(name):
    def write(path):
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr(name, b"0" * 60_000_000)

    return write


def far_corner(path):
    workbook, out = openpyxl.Workbook(), io.BytesIO()
    workbook.active["A1"] = workbook.active["XFD1048576"] = 1
    workbook.save(out)
    path.write_bytes(out.getvalue())


def capped():
    resource.setrlimit(resource.RLIMIT_DATA, (1_500_000_000,) * 2)
    resource.setrlimit(resource.RLIMIT_CPU, (20,) * 2)


@pytest.mark.parametrize(
    ("make", "limit"),
    [
        (too_large, "larger than the limit of 50 MB"),
        (gzip_bomb, "Unpacked, the file is larger"),
        (bomb_named("test.csv"), "Unpacked, the file is larger"),
        (bomb_named("xl/workbook.xml"), "Unpacked, the file is larger"),
        (bomb_named("data.ndc"), "Unpacked, the file is larger"),
        (
            lambda path: path.write_bytes(zipped(dict.fromkeys(map(str, range(10_001)), b""))),
            "10,000 entries",
        ),
        (far_corner, "100,000,000 cells"),
        (
            lambda path: path.write_bytes(b"time,current,voltage\n0,1,3\n" + b"1" * 40_000_000),
            "line is longer",
        ),
        (lambda path: path.write_bytes(b"1," * 5000 + b"\n"), "2,000 columns"),
        (
            lambda path: path.write_bytes(gzip.compress(gzip.compress(gzip.compress(b"x")))),
            "more than twice",
        ),
    ],
)
def test_a_file_past_a_limit_is_refused(tmp_path, make, limit):
    make(tmp_path / "file")
    environment = clean_environment(
        SECONDCHARGE_MAX_FILE_MB="50", POLARS_MAX_THREADS="2", OPENBLAS_NUM_THREADS="1"
    )
    done = run_command("analyse", tmp_path / "file", env=environment, preexec_fn=capped)
    assert done.returncode == 2 and limit in done.stderr, done.stderr
