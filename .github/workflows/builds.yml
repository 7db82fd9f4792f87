# Builds every installer on the official Electron, installs each, and drives it from a project to a PDF.
name: Builds

on:
  workflow_call:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - run: npm run lint && npm run typecheck && npm run build:kernel -- --check && npm test

  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      # A deb package must name a home page.
      - run: npm run dist -- "-c.extraMetadata.homepage=$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"

      - name: Give Linux a display, a PDF reader, FUSE and user namespaces
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update -qq
          sudo apt-get install -y -qq xvfb poppler-utils libfuse2t64 libgtk-3-0t64 libnss3 libgbm1 libasound2t64
          sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
      - name: Let Apple silicon run the x64 build
        if: runner.os == 'macOS'
        run: arch -x86_64 /usr/bin/true || sudo softwareupdate --install-rosetta --agree-to-license
      - name: Drive each build to a PDF
        run: npx vitest run --project package tests/package/app.test.ts
        env:
          SPINDLE_BUILDS: dist
      - name: Pack the command, install it and plan with it
        if: runner.os == 'Linux'
        run: |
          npm pack --pack-destination dist
          npm install --global ./dist/spindle-*.tgz
          spindle plan

      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.os }}
          path: |
            dist/spindle-*
            !dist/*.blockmap
          if-no-files-found: error
          retention-days: 7
