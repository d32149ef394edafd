# What .ci/lint and .ci/python need.
channels: [conda-forge]
dependencies:
  - biome=2.4
  - typescript=5.9
  - shellcheck=0.11
  - ruff=0.16
  - mypy=2.3
  - gymnasium
  - jpype1
  - numpy
  - pandas
  - pandas-stubs
  - tqdm
  - types-tqdm
  - hatchling
  - pip
  - pytest
  - python-build
