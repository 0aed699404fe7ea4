format: 1

# `dialects` lists those that must have a case of the feature.
features:
  # Expressions
  syntax: { about: "Tokens, names, comments and precedence", dialects: [] }
  literals: { about: Values written out, dialects: [] }
  arithmetic: { about: "`+` and its kin", dialects: [] }
  equality: { about: Which values are equal, dialects: [] }
  order: { about: "`<` and its kin", dialects: [] }
  logic: { about: "And, or, not and conditionals", dialects: [] }
  truth: { about: Which values count as true, dialects: [] }
  null-values: { about: Null and missing values, dialects: [] }
  coercion: { about: Types and conversions between them, dialects: [] }
  indexing: { about: "Members of lists, objects, text and links", dialects: [] }
  lambdas: { about: Expressions applied to each item, dialects: [] }
  vectorization: { about: A function of one value given a list, dialects: [] }
  errors: { about: What fails and how, dialects: [] }
  # Functions, by what they work on
  numbers: { about: Functions of numbers, dialects: [] }
  text: { about: Functions of text, dialects: [] }
  regexes: { about: Regular expressions, dialects: [] }
  lists: { about: Functions of lists, dialects: [] }
  objects: { about: Functions of objects, dialects: [] }
  dates: { about: "Dates, the clock and zones", dialects: [] }
  date-formats: { about: Writing and reading dates by a pattern, dialects: [] }
  durations: { about: Durations and arithmetic on dates, dialects: [] }
  links: { about: "Links, their resolution and backlinks", dialects: [] }
  display: { about: "Images, icons, HTML and other values for show", dialects: [] }
  templates: { about: SilverBullet's template language, dialects: [] }
  # Notes
  properties: { about: Frontmatter and its types, dialects: [] }
  inline-fields: { about: Fields in a note's body, dialects: [] }
  files: { about: "A file's name, path, size and times", dialects: [] }
  tags: { about: Tags and nested tags, dialects: [] }
  tasks: { about: Tasks and list items, dialects: [] }
  blocks: { about: "Lines, paragraphs, headings, tables and data blocks", dialects: [] }
  this: { about: The note that holds the query, dialects: [] }
  types: { about: mdbase's type definitions and configuration, dialects: [] }
  # Queries
  sources: { about: Where rows come from, dialects: [] }
  filters: { about: Which rows are kept, dialects: [] }
  columns: { about: Cells and headings, dialects: [] }
  formulas: { about: Named expressions, dialects: [] }
  sorting: { about: The order of rows, dialects: [] }
  grouping: { about: Rows gathered by a key, dialects: [] }
  flatten: { about: One row for each item of a list, dialects: [] }
  limits: { about: The first rows or a page of them, dialects: [] }
  summaries: { about: One value from a column, dialects: [] }
  views: { about: Layouts and the views of a base, dialects: [] }
  subqueries: { about: A query inside an expression, dialects: [] }
  everyday: { about: Whole queries as people write them, dialects: [] }
  # Search
  terms: { about: Words and phrases, dialects: [] }
  fields: { about: Terms confined to a field or an operator, dialects: [] }
  fuzzy: { about: Approximate matches, dialects: [] }
  translation: { about: One dialect into another, dialects: [] }
