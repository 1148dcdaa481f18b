name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    name: Debian ${{ matrix.debian }}
    runs-on: ubuntu-latest
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        debian: [12, 13]
    container:
      image: debian:${{ matrix.debian }}
      # The client and server tests make a network of their own. Orphans need a process to reap them.
      options: --init --cap-add SYS_ADMIN --security-opt apparmor=unconfined
    steps:
      # Without git, the next step would fetch an archive and not a clone.
      - run: apt-get update && apt-get install --yes --no-install-recommends ca-certificates git
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory '*'
      # The reference models are not in the repository. Without them their tests skip, which CI=true
      # would count as failures. OUTCROP_DATA_URL may name a .tar.gz of that folder's contents.
      - name: Fetch the reference models
        if: vars.OUTCROP_DATA_URL != ''
        env:
          URL: ${{ vars.OUTCROP_DATA_URL }}
        run: |
          apt-get install --yes --no-install-recommends curl
          curl --fail --location --output "$RUNNER_TEMP/data.tar.gz" "$URL"
          mkdir "$RUNNER_TEMP/data"
          tar --extract --file "$RUNNER_TEMP/data.tar.gz" --directory "$RUNNER_TEMP/data"
          echo "OUTCROP_DATA=$RUNNER_TEMP/data" >>"$GITHUB_ENV"
      - env:
          HAS_DATA: ${{ vars.OUTCROP_DATA_URL != '' }}
        run: CI=$HAS_DATA .ci/run
