format: 1
about: A term that names no field searches the default one, which the user may choose.
defaults:
  dialect: search
  feature: terms
  origin: { specification: the query syntax of obsidian-raycast }
  vault: shelf
  unordered: true
cases:
  - name: the content as the default field
    default_field: content
    source: custard
    paths: [Recipes/Crème Brûlée.md, Recipes/Lemon Tart.md, Travel/Lisbon Notes.md]
  - { name: a property as the default field, default_field: status, source: planned, paths: [Travel/Lisbon Notes.md] }
  - { name: a named field overrules the default, default_field: content, source: "custard title:lemon", paths: [Recipes/Lemon Tart.md] }
  - name: the times of a file are always present
    feature: files
    files: { Dated.md: { created: "2026-01-05T08:00:00Z", modified: "2026-02-01T08:00:00Z" } }
    source: "created: modified:any title:dated"
    paths: [Dated.md]
