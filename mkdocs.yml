# Zensical builds the site from the checkout's own layout, so that a page's links work in both.
site_name: christoffel-csa
site_description: Christoffel Sparse Approximation in Python
copyright: Copyright 2026 the christoffel-csa contributors. BSD 3-Clause licence.
strict: true
use_directory_urls: false
docs_dir: .
exclude_docs: |
  /*
  !/README.md
  !/LICENSE
  !/CITATION.cff
  !/docs/
  !/results/
  /results/**/*.*
  !/results/paper/verdicts.md
  !/results/paper/figures/*.png
  !/results/benchmark/*/*.png
  __pycache__/
  outputs/
  baseline/
validation:
  invalid_links: true
  invalid_link_anchors: true

nav:
  - Home: README.md
  - Start:
      - A first study: docs/first-study.md
      - The method: docs/method.md
  - Reproduce the figures:
      - The paper: docs/paper.md
      - Verdicts: results/paper/verdicts.md
  - Run sweeps:
      - Run a sweep: docs/sweeps.md
      - Bring your own method, metric or data: docs/plugins.md
      - Run studies from a notebook: docs/notebooks.md
  - Guard results:
      - Guard results in CI: docs/checking.md
  - Write your own paper:
      - A paper, from draft to reader: docs/paper-tutorial.md
      - Write a paper: docs/writing-a-paper.md
      - Figures and tables for print: docs/print.md
  - Approximate your own model:
      - Which method to use: docs/benchmark.md
      - Build a surrogate in Python: docs/surrogates.md
      - The library: docs/library.md
  - Reference:
      - The csa-experiments command: docs/experiments-command.md
      - Python reference: docs/reference.md
      - Glossary: docs/glossary.md
  - Further topics:
      - Resume, debug and scale: docs/running.md
      - A surrogate from a spreadsheet: docs/spreadsheet.md
      - The csa command: docs/csa-command.md
      - Stored formats: docs/formats.md
      - The solver: docs/solver.md
      - Performance: docs/performance.md
      - Contribute: docs/development.md

theme:
  font: false  # The site then loads nothing from elsewhere.
  features: [navigation.sections, content.code.copy, search.highlight, toc.follow]

markdown_extensions:
  - admonition
  - pymdownx.highlight
  - pymdownx.superfences
  - toc: {permalink: true, toc_depth: 4}

plugins:
  - search:
      separator: '[\s\-._=]+'
  - mkdocstrings:
      handlers:
        python:
          paths: [.]
          options:
            docstring_style: numpy
            docstring_section_style: list
            filters: ["!^_", "^__call__$"]
            heading_level: 3
            members_order: source
            merge_init_into_class: true
            separate_signature: true
            show_bases: false
            show_labels: false
            show_root_heading: true
            show_source: false
