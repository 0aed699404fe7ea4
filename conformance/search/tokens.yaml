format: 1
snapshot: true
defaults:
  dialect: search
  feature: syntax
  origin: { engine: marcjulianschwarz/obsidian-raycast, version: "227d7f5" }
  vault: shelf
  unordered: true
cases:
  - { name: example, source: abc "def"g" "hi jk", paths: [Tokens/abc def g hi jk".md] }
  - name: word
    source: abc
    paths:
      ["Tokens/abc :val1-:~).md", Tokens/abc def g hi jk".md, Tokens/abc def g hi jk.md, Tokens/abc def.md,
       Tokens/abc.md, "Tokens/~key:abc.md"]
  - name: two words
    source: def abc
    paths: [Tokens/abc def g hi jk".md, Tokens/abc def g hi jk.md, Tokens/abc def.md]
  - name: phrase
    source: '"abc def"'
    paths: [Tokens/abc def g hi jk".md, Tokens/abc def g hi jk.md, Tokens/abc def.md]
  - { name: phrase order, source: '"def abc"', paths: [] }
  - name: adjacent phrase
    source: '"abc"def'
    paths: [Tokens/abc def g hi jk".md, Tokens/abc def g hi jk.md, Tokens/abc def.md]
  - { name: word then phrase, source: abc"g hi", paths: [Tokens/abc def g hi jk".md, Tokens/abc def g hi jk.md] }
  - { name: unclosed last, source: jk", paths: [Tokens/abc def g hi jk".md] }
  - { name: unclosed first, source: '"def', paths: [Tokens/say "def.md] }
  - { name: lone quote, source: '"', paths: [Tokens/abc def g hi jk".md, Tokens/say "def.md] }
  - { name: escaped quote, source: '"say \"def"', paths: [Tokens/say "def.md] }
  - { name: escaped quote last, source: '"jk\""', paths: [Tokens/abc def g hi jk".md] }
  - { name: extra whitespace, source: "   lemon   tart  ", paths: [Recipes/Lemon Tart.md] }
  - { name: newline and tab, source: "lemon\n\ttart", paths: [Recipes/Lemon Tart.md] }
  - { name: quoted operator, source: '"AND"', paths: [Garden/Tomatoes and Basil.md, Tokens/Salt AND Pepper (old).md] }
  - { name: quoted parentheses, source: '"(old)"', paths: [Tokens/Salt AND Pepper (old).md] }
  - { name: quoted unbalanced, source: '":~)"', paths: ["Tokens/abc :val1-:~).md"] }
  - { name: quoted colon, source: '"key:abc"', paths: ["Tokens/~key:abc.md"] }
  - { name: parenthesis splits, source: salt(old), paths: [Tokens/Salt AND Pepper (old).md] }
  - name: empty
    source: ""
    paths:
      [Blank.md, Fields/Empty List.md, Fields/Empty String.md, Fields/Mixed List.md, Fields/Null Value.md,
       Fields/Only Spaces.md, Garden/Compost.md, Garden/Tomatoes and Basil.md, Recipes/Crème Brûlée.md,
       Recipes/Lemon Tart.md, Recipes/Lentil Soup.md, Tokens/01- intro.md, Tokens/Salt AND Pepper (old).md,
       "Tokens/abc :val1-:~).md", Tokens/abc def g hi jk".md, Tokens/abc def g hi jk.md, Tokens/abc def.md,
       Tokens/abc.md, Tokens/approx ~ 5.md, Tokens/def.md, Tokens/left - right.md, Tokens/say "def.md,
       "Tokens/~key:abc.md", Travel/Lisbon Notes.md, Travel/Packing List.md, Travel/Zürich Weekend.md,
       Whitespace Body.md, Work/Archive/Old Report.md, Work/Meeting 2026-01-15.md, Work/Quarterly Report.md]
