format: 1
about: Habits from other languages, which Dataview's parser refuses. The snapshot holds the advice.
snapshot: true
defaults:
  dialect: dataview
  feature: errors
  origin: { engine: Dataview, version: "0.5.70" }
  kind: query
cases:
  - { name: contains as an operator, source: LIST WHERE tags contains "book", valid: false }
  - { name: like as an operator, source: LIST WHERE title like "tea", valid: false }
  - { name: in as an operator, source: 'LIST WHERE status in ["open", "done"]', valid: false }
  - { name: is not null, source: LIST WHERE due is not null, valid: false }
  - { name: not as a word, source: LIST WHERE not done, valid: false }
  - { name: clauses without a type, source: "WHERE status = \"open\"\nSORT due", valid: false }
  - { name: an unquoted folder with a slash, source: TABLE due FROM Projects/Open, valid: false }
  - { name: curly quotes, source: LIST FROM “Projects”, valid: false }
  - { name: a template that was not filled in, source: LIST WHERE file.day = <% tp.date.now() %>, valid: false }
  - { name: a tag in WHERE, source: "LIST WHERE #book", valid: false }
  - { name: two fields without a comma, source: TABLE due status FROM "Projects", valid: false }
  - { name: a semicolon at the end, source: LIST FROM "Projects";, valid: false }
  - { name: a double bar, source: LIST WHERE done || paused, valid: false }
  - { name: SORT BY, source: LIST FROM "Projects" SORT BY due, valid: false }
