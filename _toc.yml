format: jb-book
root: book/index
parts:
  - caption: Chapters
    chapters:
      - file: exercises/01_capstan
  - caption: Guide
    chapters:
      - file: book/guide/publishing
