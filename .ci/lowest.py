"""Print pip constraints that hold each requirement in pyproject.toml to its lower bound."""

import re
import tomllib
from pathlib import Path

settings = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text("utf-8"))
project = settings["project"]
requirements = {*settings["build-system"]["requires"], *project["dependencies"]}.union(
    *project["optional-dependencies"].values()
)
for requirement in sorted(requirements):
    if requirement.startswith(f"{project['name']}["):
        continue
    bound = re.fullmatch(r"([\w.-]+)>=([\d.]+)(,.*)?", requirement)
    if bound is None:
        raise SystemExit(f"pyproject.toml: {requirement} is not of the form name>=version")
    print(f"{bound[1]}=={bound[2]}")
