format: 1

# `dialects` lists those that must have a case of the feature.
features:
  # Expressions
  syntax:
    about: "Tokens, names, comments and precedence"
    dialects: [bases, bases-spec, mdbase, dataview, silverbullet, search, obsidian-search]
  literals: { about: Values written out, dialects: [bases, bases-spec, mdbase, dataview, silverbullet] }
  arithmetic: { about: "`+` and its kin", dialects: [bases, bases-spec, mdbase, dataview, silverbullet] }
  equality: { about: Which values are equal, dialects: [bases, bases-spec, mdbase, dataview, silverbullet] }
  order: { about: "`<` and its kin", dialects: [bases, bases-spec, mdbase, dataview, silverbullet] }
  logic:
    about: "And, or, not and conditionals"
    dialects: [bases, bases-spec, mdbase, dataview, silverbullet, search, obsidian-search]
  truth: { about: Which values count as true, dialects: [bases, bases-spec, mdbase, dataview, silverbullet] }
  null-values: { about: Null and missing values, dialects: [bases, bases-spec, mdbase, dataview, silverbullet] }
  coercion: { about: Types and conversions between them, dialects: [bases, bases-spec, mdbase, dataview, silverbullet] }
  indexing:
    about: "Members of lists, objects, text and links"
    dialects: [bases, bases-spec, mdbase, dataview, silverbullet]
  lambdas: { about: Expressions applied to each item, dialects: [bases, bases-spec, mdbase, dataview] }
  vectorization:
    about: A function of one value given a list
    dialects: [bases, bases-spec, mdbase, dataview, silverbullet]
  errors:
    about: What fails and how
    dialects: [bases, bases-spec, mdbase, dataview, silverbullet, search, obsidian-search]
  # Functions, by what they work on
  numbers: { about: Functions of numbers, dialects: [bases, bases-spec, dataview] }
  text: { about: Functions of text, dialects: [bases, bases-spec, mdbase, dataview, silverbullet] }
  regexes:
    about: Regular expressions
    dialects: [bases, bases-spec, mdbase, dataview, silverbullet, search, obsidian-search]
  lists: { about: Functions of lists, dialects: [bases, bases-spec, mdbase, dataview, silverbullet] }
  objects: { about: Functions of objects, dialects: [bases, bases-spec, mdbase, dataview, silverbullet] }
  dates: { about: "Dates, the clock and zones", dialects: [bases, bases-spec, mdbase, dataview, silverbullet] }
  date-formats: { about: Writing and reading dates by a pattern, dialects: [bases, bases-spec, mdbase, dataview] }
  durations: { about: Durations and arithmetic on dates, dialects: [bases, bases-spec, mdbase, dataview] }
  links:
    about: "Links, their resolution and backlinks"
    dialects: [bases, bases-spec, mdbase, dataview, silverbullet]
  display: { about: "Images, icons, HTML and other values for show", dialects: [bases, bases-spec, dataview] }
  templates: { about: SilverBullet's template language, dialects: [silverbullet] }
  # Notes
  properties:
    about: Frontmatter and its types
    dialects: [bases, bases-spec, mdbase, dataview, silverbullet, search, obsidian-search]
  inline-fields: { about: Fields in a note's body, dialects: [dataview, silverbullet] }
  files:
    about: "A file's name, path, size and times"
    dialects: [bases, bases-spec, mdbase, dataview, silverbullet, search, obsidian-search]
  tags:
    about: Tags and nested tags
    dialects: [bases, bases-spec, mdbase, dataview, silverbullet, search, obsidian-search]
  tasks: { about: Tasks and list items, dialects: [dataview, silverbullet, obsidian-search] }
  blocks: { about: "Lines, paragraphs, headings, tables and data blocks", dialects: [silverbullet, obsidian-search] }
  this: { about: The note that holds the query, dialects: [bases, bases-spec, mdbase, dataview, silverbullet] }
  types: { about: mdbase's type definitions and configuration, dialects: [mdbase] }
  # Queries
  sources: { about: Where rows come from, dialects: [mdbase, dataview, silverbullet] }
  filters: { about: Which rows are kept, dialects: [bases, bases-spec, mdbase, dataview, silverbullet] }
  columns: { about: Cells and headings, dialects: [bases, bases-spec, mdbase, dataview, silverbullet] }
  formulas: { about: Named expressions, dialects: [bases, bases-spec, mdbase] }
  sorting: { about: The order of rows, dialects: [bases, bases-spec, mdbase, dataview, silverbullet] }
  grouping: { about: Rows gathered by a key, dialects: [bases, bases-spec, mdbase, dataview] }
  flatten: { about: One row for each item of a list, dialects: [dataview] }
  limits: { about: The first rows or a page of them, dialects: [bases, bases-spec, mdbase, dataview, silverbullet] }
  summaries: { about: One value from a column, dialects: [bases, bases-spec, mdbase] }
  views: { about: Layouts and the views of a base, dialects: [bases, bases-spec, dataview] }
  subqueries: { about: A query inside an expression, dialects: [silverbullet] }
  everyday: { about: Whole queries as people write them, dialects: [dataview] }
  # Search
  terms: { about: Words and phrases, dialects: [search, obsidian-search] }
  fields: { about: Terms confined to a field or an operator, dialects: [search, obsidian-search] }
  fuzzy: { about: Approximate matches, dialects: [search] }
  translation: { about: One dialect into another, dialects: [] }
