name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-latest
    # Debian has Chromium as a plain package, which .ci/run installs.
    container: debian:12
    timeout-minutes: 30
    steps:
      - name: Install Git and Maven
        run: apt-get update -qq && apt-get install -y -qq git maven
      - uses: actions/checkout@v5
        with:
          # The released jars are built from the history.
          fetch-depth: 0
      - name: Install a JDK for the newest Neo4j
        id: newer
        uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 25
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Check and test
        # The data is not in the repository, so the tests that read it are skipped here.
        env:
          NEWER_JDK: ${{ steps.newer.outputs.path }}
        run: |
          git config --global --add safe.directory '*'
          # The cache is under HOME, which in a container is not the home that Java knows.
          export MAVEN_OPTS="-Dmaven.repo.local=$HOME/.m2/repository"
          .ci/run -Dhierarchy.requireAll=false "-Dhierarchy.newerJdk=$NEWER_JDK"
