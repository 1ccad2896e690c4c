name: Test and package

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

jobs:
  desktop:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    env:
      # The installers are not signed.
      CSC_IDENTITY_AUTO_DISCOVERY: false
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          # The oldest that the command line supports. npm scripts bring their own Node.
          node-version: 20
          cache: npm
      - run: npm ci

      - name: Lint, check the format and check types
        if: runner.os == 'Linux'
        run: npm run lint && npm run format:check && npm run typecheck
      - run: npm test

      - name: Let Chromium's sandbox start, which Ubuntu's AppArmor profile prevents
        if: runner.os == 'Linux'
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - name: Make room for the tests' window, which a screen of 1024 × 768 would cut short
        if: runner.os == 'Windows'
        run: Set-DisplayResolution -Width 1920 -Height 1080 -Force
      - name: Test the packaged app, on the official Electron
        run: npm run test:desktop
      - if: failure()
        uses: actions/upload-artifact@v6
        with:
          name: test-results-${{ matrix.os }}
          path: test-results

      - run: npm run package
      - uses: actions/upload-artifact@v6
        with:
          name: installers-${{ matrix.os }}
          path: dist/basesurge-*
          if-no-files-found: error
