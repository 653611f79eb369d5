"""Print the package's requirements, each at its lower bound, and the tools that run the notebooks."""

import re
from configparser import ConfigParser
from pathlib import Path

parser = ConfigParser()
parser.read(Path(__file__).resolve().parents[1] / "settings.ini", encoding="utf-8")
settings = parser["DEFAULT"]

for requirement in settings["requirements"].split():
    print(re.sub(r">=([\d.]+).*", r"==\1", requirement))
for tool in " ".join(settings[f"{extra}_requirements"] for extra in ("dev", "dask", "docs")).split():
    if tool not in ("jupyterlab", "jupytext", "ruff", "mypy"):  # no notebook uses these
        print(tool)
