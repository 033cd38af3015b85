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
        os: [ubuntu-latest, macos-latest]
        node: [20, 22, 24]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - name: Install tools, and test on the stock bash 3.2 too
        if: runner.os == 'macOS'
        run: |
          brew install bash fish hyperfine mandoc shellcheck tmux wget
          echo "SHELLAPP_TEST_SHELLS=/bin/bash $(brew --prefix)/bin/bash" >>"$GITHUB_ENV"
      - run: bash .ci/run
