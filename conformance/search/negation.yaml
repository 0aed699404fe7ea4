format: 1
defaults:
  dialect: search
  feature: logic
  origin: { engine: marcjulianschwarz/obsidian-raycast, version: "227d7f5" }
  vault: shelf
  unordered: true
cases:
  - name: word
    source: "-abc"
    paths:
      [Blank.md, Fields/Empty List.md, Fields/Empty String.md, Fields/Mixed List.md, Fields/Null Value.md,
       Fields/Only Spaces.md, Garden/Compost.md, Garden/Tomatoes and Basil.md, Recipes/Crème Brûlée.md,
       Recipes/Lemon Tart.md, Recipes/Lentil Soup.md, Tokens/01- intro.md, Tokens/Salt AND Pepper (old).md,
       Tokens/approx ~ 5.md, Tokens/def.md, Tokens/left - right.md, Tokens/say "def.md, Travel/Lisbon Notes.md,
       Travel/Packing List.md, Travel/Zürich Weekend.md, Whitespace Body.md, Work/Archive/Old Report.md,
       Work/Meeting 2026-01-15.md, Work/Quarterly Report.md]
  - name: presence
    source: "-key:"
    paths:
      [Blank.md, Fields/Empty List.md, Fields/Empty String.md, Fields/Mixed List.md, Fields/Null Value.md,
       Fields/Only Spaces.md, Garden/Compost.md, Garden/Tomatoes and Basil.md, Recipes/Crème Brûlée.md,
       Recipes/Lemon Tart.md, Recipes/Lentil Soup.md, Travel/Lisbon Notes.md, Travel/Packing List.md,
       Travel/Zürich Weekend.md, Whitespace Body.md, Work/Archive/Old Report.md, Work/Meeting 2026-01-15.md,
       Work/Quarterly Report.md]
  - name: field
    source: "-key:abc"
    paths:
      [Blank.md, Fields/Empty List.md, Fields/Empty String.md, Fields/Mixed List.md, Fields/Null Value.md,
       Fields/Only Spaces.md, Garden/Compost.md, Garden/Tomatoes and Basil.md, Recipes/Crème Brûlée.md,
       Recipes/Lemon Tart.md, Recipes/Lentil Soup.md, Tokens/01- intro.md, Tokens/Salt AND Pepper (old).md,
       "Tokens/abc :val1-:~).md", Tokens/abc def g hi jk".md, Tokens/abc def g hi jk.md, Tokens/approx ~ 5.md,
       Tokens/left - right.md, Travel/Lisbon Notes.md, Travel/Packing List.md, Travel/Zürich Weekend.md,
       Whitespace Body.md, Work/Archive/Old Report.md, Work/Meeting 2026-01-15.md, Work/Quarterly Report.md]
  - name: phrase
    source: '-"abc def"'
    paths:
      [Blank.md, Fields/Empty List.md, Fields/Empty String.md, Fields/Mixed List.md, Fields/Null Value.md,
       Fields/Only Spaces.md, Garden/Compost.md, Garden/Tomatoes and Basil.md, Recipes/Crème Brûlée.md,
       Recipes/Lemon Tart.md, Recipes/Lentil Soup.md, Tokens/01- intro.md, Tokens/Salt AND Pepper (old).md,
       "Tokens/abc :val1-:~).md", Tokens/abc.md, Tokens/approx ~ 5.md, Tokens/def.md, Tokens/left - right.md,
       Tokens/say "def.md, "Tokens/~key:abc.md", Travel/Lisbon Notes.md, Travel/Packing List.md,
       Travel/Zürich Weekend.md, Whitespace Body.md, Work/Archive/Old Report.md, Work/Meeting 2026-01-15.md,
       Work/Quarterly Report.md]
  - name: group
    source: "-(abc OR report)"
    paths:
      [Blank.md, Fields/Empty List.md, Fields/Empty String.md, Fields/Mixed List.md, Fields/Null Value.md,
       Fields/Only Spaces.md, Garden/Compost.md, Garden/Tomatoes and Basil.md, Recipes/Crème Brûlée.md,
       Recipes/Lemon Tart.md, Recipes/Lentil Soup.md, Tokens/01- intro.md, Tokens/Salt AND Pepper (old).md,
       Tokens/approx ~ 5.md, Tokens/def.md, Tokens/left - right.md, Tokens/say "def.md, Travel/Lisbon Notes.md,
       Travel/Packing List.md, Travel/Zürich Weekend.md, Whitespace Body.md, Work/Meeting 2026-01-15.md]
  - name: regex
    source: "-/^[A-Z]/"
    paths:
      [Tokens/01- intro.md, "Tokens/abc :val1-:~).md", Tokens/abc def g hi jk".md, Tokens/abc def g hi jk.md,
       Tokens/abc def.md, Tokens/abc.md, Tokens/approx ~ 5.md, Tokens/def.md, Tokens/left - right.md,
       Tokens/say "def.md, "Tokens/~key:abc.md"]
  - name: lone
    source: "-"
    paths: [Tokens/01- intro.md, "Tokens/abc :val1-:~).md", Tokens/left - right.md, Work/Meeting 2026-01-15.md]
  - { name: suffix, source: "01-", paths: [Tokens/01- intro.md, Work/Meeting 2026-01-15.md] }
  - { name: value, source: "key:-abc", paths: [Tokens/def.md] }
  - { name: last, source: left -, paths: [Tokens/left - right.md] }
  - { name: inside, source: "2026-01-15", paths: [Work/Meeting 2026-01-15.md] }
  - { name: inside value, source: "key:well-known", paths: [Tokens/left - right.md] }
  - { name: quoted, source: '"- right"', paths: [Tokens/left - right.md] }
  - { name: with word, source: report -old, paths: [Work/Quarterly Report.md] }
  - { name: first, source: "-old report", paths: [Work/Quarterly Report.md] }
  - { name: two, source: "tags:work -status:draft -priority:10", paths: [Work/Quarterly Report.md] }
  - name: absent field passes
    source: tags:travel -status:done
    paths: [Travel/Lisbon Notes.md, Travel/Packing List.md]
  - name: twice
    source: "--abc"
    paths:
      ["Tokens/abc :val1-:~).md", Tokens/abc def g hi jk".md, Tokens/abc def g hi jk.md, Tokens/abc def.md,
       Tokens/abc.md, "Tokens/~key:abc.md"]
  - { name: nested, source: "-(-lemon)", paths: [Recipes/Lemon Tart.md] }
  - name: group and
    source: tags:recipe -(status:done rating:5 )
    paths: [Recipes/Crème Brûlée.md, Recipes/Lentil Soup.md]
  - name: any
    source: "status: -status:any"
    paths: [Fields/Empty String.md, Fields/Null Value.md, Fields/Only Spaces.md]
  - { name: empty, source: 'meta: -meta:""', paths: [Fields/Mixed List.md, Travel/Packing List.md] }
  - { name: field group, source: "tags:work -tag:(foo OR winter)", paths: [Work/Meeting 2026-01-15.md] }
