format: 1
defaults:
  dialect: search
  feature: fuzzy
  origin: { engine: marcjulianschwarz/obsidian-raycast, version: "227d7f5" }
  vault: shelf
  unordered: true
cases:
  - name: "tilde: word"
    source: abc~
    paths:
      [Fields/Only Spaces.md, "Tokens/abc :val1-:~).md", Tokens/abc def g hi jk".md, Tokens/abc def g hi jk.md,
       Tokens/abc def.md, Tokens/abc.md, "Tokens/~key:abc.md", Travel/Packing List.md, Whitespace Body.md]
  - name: "tilde: field"
    source: key:abc~
    paths: [Tokens/abc def.md, Tokens/abc.md, Tokens/def.md, Tokens/say "def.md, "Tokens/~key:abc.md"]
  - name: "tilde: phrase"
    source: '"abc def"~'
    paths: [Tokens/abc def g hi jk".md, Tokens/abc def g hi jk.md, Tokens/abc def.md]
  - { name: "tilde: field phrase", source: 'key:"abc def"~', paths: [Tokens/abc def.md] }
  - { name: "tilde: lone", source: "~", paths: ["Tokens/abc :val1-:~).md", Tokens/approx ~ 5.md, "Tokens/~key:abc.md"] }
  - { name: "tilde: field lone", source: "key:~", paths: ["Tokens/abc :val1-:~).md", Tokens/approx ~ 5.md] }
  - { name: "tilde: leading", source: "~key:abc", paths: ["Tokens/~key:abc.md"] }
  - { name: "tilde: detached", source: approx ~, paths: [Tokens/approx ~ 5.md] }
  - { name: "tilde: regex", source: /abc/~, paths: [] }
  - name: "tilde: quoted"
    source: '"~"'
    paths: ["Tokens/abc :val1-:~).md", Tokens/approx ~ 5.md, "Tokens/~key:abc.md"]
  - { name: exact, source: compost~, paths: [Garden/Compost.md] }
  - { name: substituted, source: compast~, paths: [Garden/Compost.md] }
  - { name: dropped, source: quartrly~, paths: [Work/Quarterly Report.md] }
  - { name: inserted, source: packking~, paths: [Travel/Packing List.md] }
  - { name: without tilde, source: quartrly, paths: [] }
  - { name: upper case, source: TOMATOS~, paths: [Garden/Tomatoes and Basil.md] }
  - { name: miss, source: xylophone~, paths: [] }
  - { name: phrase, source: '"lentil soop"~', paths: [Recipes/Lentil Soup.md] }
  - { name: phrase miss, source: '"velvet jukebox"~', paths: [] }
  - { name: field, source: "author:okafur~", paths: [Recipes/Lentil Soup.md, Work/Meeting 2026-01-15.md] }
  - { name: field phrase, source: 'author:"mira holf"~', paths: [Recipes/Lemon Tart.md, Work/Quarterly Report.md] }
  - { name: field miss, source: "author:zwygby~", paths: [] }
  - { name: content, source: "content:passpurt~", paths: [Travel/Packing List.md] }
  - { name: alias, source: "aliases:sumnary~", paths: [Work/Quarterly Report.md] }
  - { name: anyname, source: 'anyname:"citrus pye"~', paths: [Recipes/Lemon Tart.md] }
  - { name: tag, source: "tag:dessart~", paths: [Recipes/Crème Brûlée.md, Recipes/Lemon Tart.md] }
  - { name: locations, source: "locations:lisbun~", paths: [Travel/Lisbon Notes.md] }
  - { name: negated, source: "tag:work -quartrly~", paths: [Work/Archive/Old Report.md, Work/Meeting 2026-01-15.md] }
  - { name: or, source: compast~ OR quartrly~, paths: [Garden/Compost.md, Work/Quarterly Report.md] }
  - { name: and, source: "quartrly~ status:done", paths: [Work/Quarterly Report.md] }
  - name: group
    source: author:(okafur~ OR faure)
    paths: [Recipes/Crème Brûlée.md, Recipes/Lentil Soup.md, Work/Meeting 2026-01-15.md]
