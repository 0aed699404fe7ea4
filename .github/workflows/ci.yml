name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install 1.95 --profile minimal --component clippy,rustfmt && rustup default 1.95
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - uses: Swatinem/rust-cache@v2
        with:
          # `cargo xtask grammars` builds its pinned tree-sitter CLI there.
          cache-directories: ~/.cache/vaultql
      - run: .ci/run
      - name: Report the conformance matrix
        if: ${{ !cancelled() }}
        run: cargo xtask conformance --markdown "$GITHUB_STEP_SUMMARY"
