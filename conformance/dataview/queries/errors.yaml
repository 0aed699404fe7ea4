format: 1
snapshot: true
defaults:
  dialect: dataview
  feature: errors
  origin: { engine: Dataview, version: "0.5.70" }
  kind: query
  vault: atlas
cases:
  - { name: SELECT is no query type, source: SELECT rating FROM "Books", error: true }
  - { name: a missing query type, source: FROM "Books", error: true }
  - { name: a trailing comma, source: 'TABLE rating, FROM "Books"', error: true }
  - { name: a missing comma, source: TABLE rating pages, error: true }
  - { name: a list has one value, source: "LIST rating, pages", error: true }
  - { name: a list has no title, source: LIST rating AS r, error: true }
  - { name: TASK has no fields, source: TASK text, error: true }
  - { name: CALENDAR needs a field, source: CALENDAR, error: true }
  - { name: an unquoted folder, source: LIST FROM Books, error: true }
  - { name: a folder in single quotes, source: LIST FROM 'Books', error: true }
  - { name: a comma between sources, source: "LIST FROM #book, #project", error: true }
  - { name: a dangling and, source: "LIST FROM #book and", error: true }
  - { name: two FROM clauses, source: "LIST FROM #book FROM #project", error: true }
  - { name: FROM after WHERE, source: LIST WHERE rating FROM "Books", error: true }
  - { name: an empty WHERE, source: LIST WHERE, error: true }
  - { name: double equals, source: LIST WHERE rating == 5, error: true }
  - { name: a comment inside an expression, source: "LIST WHERE rating > 3 AND // why\n pages > 100", error: true }
  - { name: a keyword as a name, source: LIST WHERE from = "the north", error: true }
  - { name: ORDER BY, source: LIST ORDER BY rating, error: true }
  - { name: an unknown direction, source: LIST FROM "Books" SORT rating DOWN, error: true }
  - { name: two group keys, source: "LIST GROUP BY status, area", error: true }
  - { name: two fields in one FLATTEN, source: "LIST FLATTEN genres, tags", error: true }
  - { name: a limit as text, source: LIST LIMIT "3", error: true }
  - { name: a limit from a row, source: LIST LIMIT rating, error: true }
  - { name: an unquoted title with a space, source: TABLE rating AS my rating, error: true }
  - { name: an unknown function, source: TABLE nosuchfunction(rating) FROM "Books", error: true }
  - { name: a filter that fails on every row, source: LIST FROM "Books" WHERE file.name - 1, error: true }
  - { name: a sort that fails on every row, source: LIST FROM "Books" SORT round(file.name), error: true }
  - { name: a cell that fails on every row, source: TABLE file.name.first FROM "People", error: true }
