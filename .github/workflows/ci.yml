name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
      # The oldest line that is supported. The script fetches Node 24 for the checks that need it.
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - run: .ci/run
