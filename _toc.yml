format: jb-book
root: book/index
parts:
  - caption: Chapters
    chapters:
      - file: notebooks/01_capstan
        sections:
          - file: exercises/01_capstan
      - file: notebooks/02_catenary
        sections:
          - file: exercises/02_catenary
      - file: book/progress
      - file: notebooks/03_strand
        sections:
          - file: exercises/03_strand
      - file: notebooks/04_bending
        sections:
          - file: exercises/04_bending
  - caption: Guide
    chapters:
      - file: book/guide/self-study
      - file: book/guide/jupyterlite
      - file: book/guide/publishing
