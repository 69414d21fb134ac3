name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        node: [20, 22, 24]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: npm test

  lint-and-test-all:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    # The tools are installed as root on Debian. `--init` reaps the processes that the specs kill.
    container:
      image: node:20-bookworm
      options: --init
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
        with:
          # The compatibility specs build each release from git history.
          fetch-depth: 0
      - run: git config --global --add safe.directory '*'
      - run: npm run lint
      - run: |
          source .ci/tools
          npm run test:all
