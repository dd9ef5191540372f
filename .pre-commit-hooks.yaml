- id: zellig-check
  name: zellig check
  description: Find where a reader of a specification could go wrong
  entry: zellig check
  language: python
  files: (?i)\.(md|markdown|rst|tex|txt|docx|reqif)$
  # One process loads the grammar once, and gives one summary.
  require_serial: true
