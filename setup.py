"""Package metadata, read from settings.ini."""

from configparser import ConfigParser
from pathlib import Path

from setuptools import find_packages, setup

parser = ConfigParser()
parser.read("settings.ini", encoding="utf-8")
settings = parser["DEFAULT"]

setup(
    name=settings["lib_name"],
    version=settings["version"],
    description=settings["description"],
    long_description=Path("README.md").read_text(encoding="utf-8"),
    long_description_content_type="text/markdown",
    author=settings["author"],
    keywords=settings["keywords"],
    license=settings["license"],
    python_requires=f">={settings['min_python']}",
    install_requires=settings["requirements"].split(),
    extras_require={extra: settings[f"{extra}_requirements"].split() for extra in ("dask", "bench", "docs", "dev")},
    # The papermill notebooks ship in the wheel, so `openregshift paper` works outside a checkout.
    packages=[*find_packages(include=["openregshift*"]), "openregshift_notebooks"],
    package_dir={"openregshift_notebooks": "nbs/paper"},
    package_data={"openregshift_notebooks": ["*.ipynb"]},
    entry_points={"console_scripts": settings["console_scripts"].split()},
)
