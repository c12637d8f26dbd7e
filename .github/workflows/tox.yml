name: tox

on:
  push:
    branches: [main]
  pull_request:
  schedule:
    - cron: "17 3 * * 1"
    # GitHub drops a cache that is unused for seven days, so on Thursdays it is only renewed.
    - cron: "17 3 * * 4"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  tox:
    if: github.event_name != 'schedule'
    strategy:
      fail-fast: false
      matrix:
        include:
          - { system: ubuntu, python: "3.11", environments: "lint,types,verify,tests,stress" }
          - { system: ubuntu, python: "3.13", environments: "verify,tests" }
          - { system: ubuntu, python: "3.14", environments: "verify,tests" }
          - { system: ubuntu, python: "3.11", environments: floors }
          - { system: macos, python: "3.13", environments: verify }
          - { system: windows, python: "3.13", environments: verify }
    runs-on: ${{ matrix.system }}-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: ${{ matrix.python }}
      - name: Install pdflatex, which the tests of the LaTeX output need
        if: contains(matrix.environments, 'tests')
        run: sudo apt-get update && sudo apt-get install -y --no-install-recommends texlive-latex-base
      - run: pip install tox
      - run: tox -e "${{ matrix.environments }}"
      - name: Keep the reports
        if: always()
        uses: actions/upload-artifact@v7
        with:
          name: reports-${{ matrix.system }}-${{ strategy.job-index }}
          path: reports/

  browser:
    if: github.event_name != 'schedule'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: "3.13"
      - uses: actions/setup-node@v7
        with:
          node-version: "24"
      - run: pip install tox
      - run: tox exec -e browser -- playwright install --with-deps chromium
      - run: tox -e script,browser

  # In the repository's settings, the source of its Pages must be "GitHub Actions".
  pages:
    if: github.ref == 'refs/heads/main' && github.event_name != 'schedule'
    needs: [tox, browser]
    runs-on: ubuntu-latest
    permissions:
      contents: read
      id-token: write
      pages: write
    concurrency: pages
    environment:
      name: github-pages
      url: ${{ steps.publish.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: "3.13"
      - run: pip install .
      - run: mkdir site && linkslopes atlas --crossings 16 --output site/index.html
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site
      - id: publish
        uses: actions/deploy-pages@v5

  # Every Monday, hypothesis tries new cases, starting with any that failed before.
  long:
    if: github.event_name == 'schedule' || github.event_name == 'workflow_dispatch'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: "3.13"
      # A cache cannot be changed, so each run saves a new one and restores the latest.
      - uses: actions/cache/restore@v5
        with:
          path: .hypothesis/examples
          key: hypothesis-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: hypothesis-
      - run: pip install tox
      - run: tox -e long
        if: github.event.schedule != '17 3 * * 4'
      - name: Keep the example database, above all after a failure
        if: always()
        uses: actions/cache/save@v5
        with:
          path: .hypothesis/examples
          key: hypothesis-${{ github.run_id }}-${{ github.run_attempt }}
      - name: Keep the reports
        if: always()
        uses: actions/upload-artifact@v7
        with:
          name: reports-long
          path: |
            reports/
            .hypothesis/examples
          include-hidden-files: true
