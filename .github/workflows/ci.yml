name: Test and package

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          # The full suite compares with Debian's halibut and readers, so it runs in Debian.
          - { os: ubuntu-latest, container: 'node:22-bookworm' }
          # Each of these packages for both x64 and arm64: see electron-builder.yml.
          - { os: windows-latest }
          - { os: macos-latest }
    runs-on: ${{ matrix.os }}
    container: ${{ matrix.container }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        if: runner.os != 'Linux'
        with:
          node-version: 22
      - name: Install, with the official Electron or not at all
        run: |
          git config --global --add safe.directory "$PWD"
          node --input-type=module -e "(await import('./scripts/install.mjs')).installPackages()"
          node node_modules/electron/install.js
      - name: Test, lint and type-check
        if: runner.os == 'Linux'
        run: .ci/run
      - name: Test what needs no Debian tools
        if: runner.os != 'Linux'
        run: npm test
      - name: Package
        run: npm run package
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: false
      - uses: actions/upload-artifact@v4
        with:
          name: plaice-${{ runner.os }}
          path: release/plaice-*
          if-no-files-found: error
