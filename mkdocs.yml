site_name: christoffel-csa
site_description: Christoffel Sparse Approximation in Python
copyright: Copyright 2026 the christoffel-csa contributors. BSD 3-Clause licence.
strict: true
use_directory_urls: false
exclude_docs: |
  __pycache__/
  outputs/
  baseline/
validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn
hooks: [scripts/site_files.py]
watch: [README.md, csa]

nav:
  - Home: index.md
  - Tutorials:
      - A first study: first-study.md
      - A surrogate from a spreadsheet: spreadsheet.md
  - How-to guides:
      - Build a surrogate in Python: surrogates.md
      - Run a sweep: sweeps.md
      - Run studies from a notebook: notebooks.md
      - Bring your own method, metric or data: plugins.md
      - Figures and tables for print: print.md
      - Guard results in CI: checking.md
      - Resume, debug and scale: running.md
      - Contribute: development.md
  - Explanation:
      - The method: method.md
      - The paper: paper.md
      - Verdicts: results/paper/verdicts.md
      - Measurements: performance.md
  - Reference:
      - Python: library.md
      - The csa command: csa-command.md
      - The csa-experiments command: experiments-command.md
      - Stored formats: formats.md
      - Glossary: glossary.md

theme:
  name: material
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
