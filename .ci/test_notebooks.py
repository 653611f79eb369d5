"""Run nbdev_test, and end with a count of the notebooks that passed and failed.

nbdev_test says "Success." even when it ran nothing. Here a notebook passes only if it was seen to finish and was not
reported as failed, so one that was skipped or whose process died counts as failed.
"""

import argparse
import os
import re
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory


def failed_notebooks(log: str, notebooks: set[Path]) -> set[Path]:
    finished = {Path(name) for name in re.findall(r"- Completed (\S.*?\.ipynb)", log)}
    raised = {Path(name) for name in re.findall(r" in (\S.*?\.ipynb):$", log, re.MULTILINE)}
    listed = re.findall(r"^\t(.*\.ipynb)$", log.partition("nbdev Tests Failed")[2], re.MULTILINE)
    unplaced = set(listed) - {path.name for path in raised & notebooks}  # the list gives names without folders
    return {path for path in notebooks if path not in finished or path in raised or path.name in unplaced}


def main() -> int:
    root = Path(__file__).resolve().parents[1]
    notebooks = {path for path in root.glob("nbs/**/*.ipynb") if ".ipynb_checkpoints" not in path.parts}
    parser = argparse.ArgumentParser(description="Other arguments go to nbdev_test.")
    parser.add_argument("--without", help="a folder under nbs/ to leave out")
    options, passed_on = parser.parse_known_args()
    if options.without:
        notebooks = {path for path in notebooks if path.parent.name != options.without}
        passed_on += ["--skip_folder_re", f"^[_.]|^{options.without}$"]
    with TemporaryDirectory() as cache:
        settings = {"OPENREGSHIFT_OFFLINE": "1", "OPENREGSHIFT_CACHE": cache, "PYTHONUNBUFFERED": "1"}
        settings |= {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
        line = [Path(sys.executable).with_name("nbdev_test"), "--do_print", *passed_on]
        done = subprocess.run(line, cwd=root, env=os.environ | settings, capture_output=True, text=True)
    log = re.sub(r"\x1b\[[0-9;]*m", "", done.stdout + done.stderr)
    failed = failed_notebooks(log, notebooks)
    print(re.sub(r"(Starting|- Completed) \S.*?\.ipynb\n?", "", log).strip())
    for path in sorted(failed):
        print("FAILED", path.relative_to(root))
    print(f"{len(notebooks - failed)} passed, {len(failed)} failed")
    return int(bool(failed or done.returncode or not notebooks))


if __name__ == "__main__":
    sys.exit(main())
