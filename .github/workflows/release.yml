# A tag such as v1.0.0 builds the installers, and attaches them to a draft release once each has printed a PDF.
name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  version:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - name: Check that the tag is the version
        run: test "$GITHUB_REF_NAME" = "v$(jq -r .version package.json)"

  builds:
    needs: version
    uses: ./.github/workflows/builds.yml

  release:
    needs: builds
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: sha256sum spindle-* > SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" spindle-* SHA256SUMS --draft --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
