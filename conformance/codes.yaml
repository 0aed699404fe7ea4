format: 1
about: >-
  The code of each kind of error and warning that no other file states. Engines have no such codes, so the choice of
  code is a label.
snapshot: true
defaults:
  dialect: dataview
  feature: errors
  origin: model-labelled
  kind: query
cases:
  - { name: FROM after a clause, source: 'LIST WHERE done FROM "Projects"', valid: false, error: misplaced_from }
  - { name: DataviewJS, source: '$= dv.pages("#book").length', valid: false, error: dataviewjs }
  - { name: an unknown zone in a date, kind: expression, source: "date(2025-01-31T10:00:00[Atlantis])", error: invalid_date }
  - { name: a date beyond the calendar, kind: expression, source: date(today) + dur(9000000 years), error: date_out_of_range }
  - { name: a CSV file that is not there, source: LIST FROM csv("costs.csv"), error: missing_file }
  - name: a CSV file with an open quote
    files: { costs.csv: "item,size\nNails,\"2 inch\n" }
    source: LIST FROM csv("costs.csv")
    error: invalid_csv
  - name: a dropped row is told
    files: { a.md: "pages:: 10", b.md: "" }
    source: TABLE pages + 1
    paths: [a.md]
    warnings: [rows_dropped]
  - name: a note with broken frontmatter is still a row
    files: { a.md: "---\ntitle: Soup: a history\n---\n" }
    source: LIST title
    paths: [a.md]
    warnings: [broken_frontmatter]
  - name: a failed cell is told
    dialect: bases
    files: { oak.md: "" }
    source: "{ formulas: { n: number(file.name) }, views: [{ type: table, name: All, order: [formula.n] }] }"
    rows: [[{ $error: no number }]]
    warnings: [cell_failed]
  - { name: a query as a sort key, dialect: silverbullet, source: "page order by {task}", valid: false, error: invalid_sort_key }
  - { name: a page that is not there, dialect: silverbullet, kind: expression, source: "[[Nowhere]]", error: missing_page }
  - name: broken frontmatter is told in a space too
    dialect: silverbullet
    files: { oak.md: "---\na: [\n---\n" }
    source: page select name
    paths: [oak.md]
    warnings: [broken_frontmatter]
  - name: groups nested past the limit
    dialect: dataview
    files: { a.md: "", b.md: "", c.md: "", d.md: "", e.md: "", f.md: "" }
    source: LIST 1 GROUP BY 1 FLATTEN rows AS a GROUP BY 1 FLATTEN rows AS a GROUP BY 1 FLATTEN rows AS a GROUP BY 1 FLATTEN rows AS a GROUP BY 1 FLATTEN rows AS a GROUP BY 1 FLATTEN rows AS a GROUP BY 1 FLATTEN rows AS a GROUP BY 1 FLATTEN rows AS a
    error: limit_exceeded
