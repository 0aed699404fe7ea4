format: 1
about: Where the extension's description of its syntax and its engine disagree, the description decides.
defaults:
  dialect: search
  feature: syntax
  origin: { specification: the query syntax of obsidian-raycast }
  vault: shelf
  kind: query
  unordered: true
cases:
  - name: a nested tag needs no quotes
    feature: tags
    source: tag:recipe/dessert
    paths: [Recipes/Crème Brûlée.md, Recipes/Lemon Tart.md]
  - { name: one slash in a path starts no regex, feature: files, source: "path:work/archive", paths: [Work/Archive/Old Report.md] }
  - name: a parenthesis closes right after a value
    feature: logic
    source: (tag:foo OR tag:bar)
    paths: [Work/Archive/Old Report.md, Work/Meeting 2026-01-15.md, Work/Quarterly Report.md]
  - name: a negated group closes right after a value
    feature: logic
    source: tag:work -(tag:foo OR tag:winter)
    paths: [Work/Meeting 2026-01-15.md]
  - name: any tag at all
    feature: tags
    source: tag:any (path:garden OR path:fields)
    paths: [Garden/Compost.md, Garden/Tomatoes and Basil.md]
  - name: a bare tag field is any tag
    feature: tags
    source: "(path:garden OR path:fields) tag:"
    paths: [Garden/Compost.md, Garden/Tomatoes and Basil.md]
  - { name: a hyphen between spaces is a word, feature: logic, source: left - right, paths: [Tokens/left - right.md] }
  - { name: a hyphen between spaces negates nothing, feature: logic, source: lemon - soup, paths: [] }
  - name: a tilde inside a word is literal
    feature: fuzzy
    files: { up~down.md: "", up down.md: "", updown.md: "" }
    source: up~down
    paths: [up~down.md]
  - { name: a parenthesis that closes nothing is part of a value, source: "key::val1-:~) abc", paths: ["Tokens/abc :val1-:~).md"] }
  - name: an unclosed value ends at a space, and an escaped quote follows
    files: { 'say "def too.md': "---\nkey: abc\n---\n" }
    source: key:"abc \"def
    paths: ['Tokens/say "def.md']
  - { name: an operator before a closing parenthesis dangles, feature: errors, source: (abc OR), error: dangling_operator }
