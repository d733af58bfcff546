name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      - uses: denoland/setup-deno@v2
        with:
          deno-version-file: .dvmrc
      # Building the tree-sitter CLI takes minutes.
      - uses: actions/cache@v4
        with:
          path: ~/.cache/ruitl-ci
          key: tools-${{ runner.os }}-${{ hashFiles('.ci/run') }}
      - run: bash .ci/run
