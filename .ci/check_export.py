"""Fail unless openregshift/ is exactly what the notebooks export.

The export goes into an empty copy, because exporting in place would leave the modules of deleted notebooks behind.
"""

import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory


def modules(root: Path) -> dict[str, bytes]:
    return {path.relative_to(root).as_posix(): path.read_bytes() for path in root.glob("openregshift/**/*.py")}


def main() -> int:
    root = Path(__file__).resolve().parents[1]
    with TemporaryDirectory() as folder:
        shutil.copytree(root / "nbs", Path(folder) / "nbs")
        shutil.copy(root / "settings.ini", folder)
        subprocess.run([Path(sys.executable).with_name("nbdev_export")], cwd=folder, check=True)
        fresh, committed = modules(Path(folder)), modules(root)
    if different := sorted(name for name in fresh | committed if fresh.get(name) != committed.get(name)):
        print("These modules do not match nbs/. Run `make export`:", *different, sep="\n  ")
        return 1
    print(f"{len(fresh)} modules match their notebooks")
    return 0


if __name__ == "__main__":
    sys.exit(main())
