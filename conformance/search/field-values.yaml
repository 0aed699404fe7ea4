format: 1
defaults:
  dialect: search
  feature: fields
  origin: { engine: marcjulianschwarz/obsidian-raycast, version: "227d7f5" }
  vault: shelf
  unordered: true
cases:
  - { name: example phrase, source: 'key:"abc def"', paths: [Tokens/abc def.md] }
  - { name: colon in value, source: "key::val1-: abc", paths: ["Tokens/abc :val1-:~).md"] }
  - { name: quoted odd value, source: 'key:":val1-:~)" abc', paths: ["Tokens/abc :val1-:~).md"] }
  - { name: unclosed value, source: 'key:"abc', paths: [Tokens/say "def.md] }
  - { name: unclosed value then word, source: 'key:"abc say', paths: [Tokens/say "def.md] }
  - { name: escaped in value, source: 'key:"\"abc"', paths: [Tokens/say "def.md] }
  - name: value
    source: key:abc
    paths: [Tokens/abc def.md, Tokens/abc.md, Tokens/def.md, Tokens/say "def.md, "Tokens/~key:abc.md"]
  - { name: value then word, source: "key:abc def", paths: [Tokens/abc def.md, Tokens/def.md, Tokens/say "def.md] }
  - { name: time value, source: "key:10:30", paths: [Tokens/01- intro.md] }
  - { name: leading colon, source: ":val1", paths: ["Tokens/abc :val1-:~).md"] }
  - { name: lone colon, source: ":", paths: ["Tokens/abc :val1-:~).md", "Tokens/~key:abc.md"] }
  - { name: colon after phrase, source: '"abc":val1', paths: ["Tokens/abc :val1-:~).md"] }
  - name: space after colon
    source: "key: def"
    paths: [Tokens/abc def g hi jk".md, Tokens/abc def g hi jk.md, Tokens/abc def.md, Tokens/def.md, Tokens/say "def.md]
  - name: substring
    source: status:done
    paths: [Recipes/Lemon Tart.md, Travel/Zürich Weekend.md, Work/Archive/Old Report.md, Work/Quarterly Report.md]
  - { name: upper value, source: "status:DRAFT", paths: [Recipes/Lentil Soup.md, Work/Meeting 2026-01-15.md] }
  - { name: phrase value, source: 'status:"in progress"', paths: [Recipes/Crème Brûlée.md] }
  - { name: field case, source: "Status:done", paths: [] }
  - { name: unknown field, source: "colour:red", paths: [] }
  - { name: hyphenated field, source: "review-state:open", paths: [Garden/Tomatoes and Basil.md] }
  - { name: number, source: "rating:4", paths: [Recipes/Crème Brûlée.md, Recipes/Lentil Soup.md] }
  - { name: number substring, source: "priority:1", paths: [Work/Archive/Old Report.md, Work/Quarterly Report.md] }
  - { name: zero, source: "priority:0", paths: [Fields/Mixed List.md, Work/Archive/Old Report.md] }
  - { name: fraction, source: "rating:4.5", paths: [Recipes/Crème Brûlée.md] }
  - { name: boolean true, source: "vegan:true", paths: [Recipes/Lentil Soup.md] }
  - { name: boolean false, source: "vegan:false", paths: [Recipes/Lemon Tart.md] }
  - { name: list, source: "ingredients:cumin", paths: [Recipes/Lentil Soup.md] }
  - { name: list phrase, source: 'ingredients:"red lentils"', paths: [Recipes/Lentil Soup.md] }
  - { name: list not joined, source: 'ingredients:"lentils cumin"', paths: [] }
  - { name: accent, source: "author:renee", paths: [Recipes/Crème Brûlée.md] }
  - { name: quoted date, source: "booked:2024-03", paths: [Travel/Zürich Weekend.md] }
  - { name: slashes, source: "key:a/b/c", paths: [Tokens/Salt AND Pepper (old).md] }
  - { name: no comparison, source: "rating:>4", paths: [] }
