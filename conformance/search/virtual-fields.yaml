format: 1
defaults:
  dialect: search
  feature: fields
  origin: { engine: marcjulianschwarz/obsidian-raycast, version: "227d7f5" }
  vault: shelf
  unordered: true
cases:
  - { name: title, source: "title:report", paths: [Work/Archive/Old Report.md, Work/Quarterly Report.md] }
  - { name: title not frontmatter, source: "title:hidden", paths: [] }
  - { name: title phrase, source: 'title:"lemon tart"', paths: [Recipes/Lemon Tart.md] }
  - { name: file, feature: files, source: "file:soup", paths: [Recipes/Lentil Soup.md] }
  - { name: file no extension, feature: files, source: "file:.md", paths: [] }
  - name: path
    feature: files
    source: path:recipes
    paths: [Recipes/Crème Brûlée.md, Recipes/Lemon Tart.md, Recipes/Lentil Soup.md]
  - { name: path extension, feature: files, source: "path:tart.md", paths: [Recipes/Lemon Tart.md] }
  - { name: path quoted, feature: files, source: 'path:"work/archive"', paths: [Work/Archive/Old Report.md] }
  - { name: path two slashes, feature: files, source: "path:work/archive/old", paths: [Work/Archive/Old Report.md] }
  - name: content
    source: content:custard
    paths: [Recipes/Crème Brûlée.md, Recipes/Lemon Tart.md, Travel/Lisbon Notes.md]
  - { name: content phrase, source: 'content:"low oven"', paths: [Recipes/Crème Brûlée.md] }
  - { name: content frontmatter, source: 'content:"rating: 5"', paths: [Recipes/Lemon Tart.md] }
  - { name: content accent, source: "content:cafe", paths: [Travel/Zürich Weekend.md] }
  - { name: content not title, source: "content:compost", paths: [] }
  - { name: content parentheses, source: 'content:"(mostly rent)"', paths: [Work/Quarterly Report.md] }
  - { name: aliases, source: "aliases:citr", paths: [Recipes/Lemon Tart.md] }
  - { name: aliases scalar, source: "aliases:burnt", paths: [Recipes/Crème Brûlée.md] }
  - { name: anyname title, source: "anyname:lentil", paths: [Recipes/Lentil Soup.md] }
  - { name: anyname alias, source: "anyname:q2", paths: [Work/Quarterly Report.md] }
  - { name: anyname both, source: "anyname:tart", paths: [Recipes/Lemon Tart.md] }
  - { name: locations, source: "locations:shore", paths: [Travel/Zürich Weekend.md] }
  - { name: locations scalar, source: "locations:lisbon", paths: [Travel/Lisbon Notes.md] }
  - { name: locations accent, source: "locations:zurich", paths: [Travel/Zürich Weekend.md] }
  - { name: full content, source: "full:pastry", paths: [Recipes/Lemon Tart.md] }
  - { name: full path, source: "full:archive", paths: [Work/Archive/Old Report.md] }
  - { name: full both, source: "full:lemon", paths: [Recipes/Lemon Tart.md, Recipes/Lentil Soup.md] }
  - name: title present
    source: "title:"
    paths:
      [Blank.md, Fields/Empty List.md, Fields/Empty String.md, Fields/Mixed List.md, Fields/Null Value.md,
       Fields/Only Spaces.md, Garden/Compost.md, Garden/Tomatoes and Basil.md, Recipes/Crème Brûlée.md,
       Recipes/Lemon Tart.md, Recipes/Lentil Soup.md, Tokens/01- intro.md, Tokens/Salt AND Pepper (old).md,
       "Tokens/abc :val1-:~).md", Tokens/abc def g hi jk".md, Tokens/abc def g hi jk.md, Tokens/abc def.md,
       Tokens/abc.md, Tokens/approx ~ 5.md, Tokens/def.md, Tokens/left - right.md, Tokens/say "def.md,
       "Tokens/~key:abc.md", Travel/Lisbon Notes.md, Travel/Packing List.md, Travel/Zürich Weekend.md,
       Whitespace Body.md, Work/Archive/Old Report.md, Work/Meeting 2026-01-15.md, Work/Quarterly Report.md]
  - name: title any
    source: title:any
    paths:
      [Blank.md, Fields/Empty List.md, Fields/Empty String.md, Fields/Mixed List.md, Fields/Null Value.md,
       Fields/Only Spaces.md, Garden/Compost.md, Garden/Tomatoes and Basil.md, Recipes/Crème Brûlée.md,
       Recipes/Lemon Tart.md, Recipes/Lentil Soup.md, Tokens/01- intro.md, Tokens/Salt AND Pepper (old).md,
       "Tokens/abc :val1-:~).md", Tokens/abc def g hi jk".md, Tokens/abc def g hi jk.md, Tokens/abc def.md,
       Tokens/abc.md, Tokens/approx ~ 5.md, Tokens/def.md, Tokens/left - right.md, Tokens/say "def.md,
       "Tokens/~key:abc.md", Travel/Lisbon Notes.md, Travel/Packing List.md, Travel/Zürich Weekend.md,
       Whitespace Body.md, Work/Archive/Old Report.md, Work/Meeting 2026-01-15.md, Work/Quarterly Report.md]
  - { name: title empty, source: 'title:""', paths: [] }
  - name: file present
    feature: files
    source: "file:"
    paths:
      [Blank.md, Fields/Empty List.md, Fields/Empty String.md, Fields/Mixed List.md, Fields/Null Value.md,
       Fields/Only Spaces.md, Garden/Compost.md, Garden/Tomatoes and Basil.md, Recipes/Crème Brûlée.md,
       Recipes/Lemon Tart.md, Recipes/Lentil Soup.md, Tokens/01- intro.md, Tokens/Salt AND Pepper (old).md,
       "Tokens/abc :val1-:~).md", Tokens/abc def g hi jk".md, Tokens/abc def g hi jk.md, Tokens/abc def.md,
       Tokens/abc.md, Tokens/approx ~ 5.md, Tokens/def.md, Tokens/left - right.md, Tokens/say "def.md,
       "Tokens/~key:abc.md", Travel/Lisbon Notes.md, Travel/Packing List.md, Travel/Zürich Weekend.md,
       Whitespace Body.md, Work/Archive/Old Report.md, Work/Meeting 2026-01-15.md, Work/Quarterly Report.md]
  - { name: file empty, feature: files, source: 'file:""', paths: [] }
  - name: path any
    feature: files
    source: path:any
    paths:
      [Blank.md, Fields/Empty List.md, Fields/Empty String.md, Fields/Mixed List.md, Fields/Null Value.md,
       Fields/Only Spaces.md, Garden/Compost.md, Garden/Tomatoes and Basil.md, Recipes/Crème Brûlée.md,
       Recipes/Lemon Tart.md, Recipes/Lentil Soup.md, Tokens/01- intro.md, Tokens/Salt AND Pepper (old).md,
       "Tokens/abc :val1-:~).md", Tokens/abc def g hi jk".md, Tokens/abc def g hi jk.md, Tokens/abc def.md,
       Tokens/abc.md, Tokens/approx ~ 5.md, Tokens/def.md, Tokens/left - right.md, Tokens/say "def.md,
       "Tokens/~key:abc.md", Travel/Lisbon Notes.md, Travel/Packing List.md, Travel/Zürich Weekend.md,
       Whitespace Body.md, Work/Archive/Old Report.md, Work/Meeting 2026-01-15.md, Work/Quarterly Report.md]
  - { name: path empty, feature: files, source: 'path:""', paths: [] }
  - name: content present
    source: "content:"
    paths:
      [Fields/Empty List.md, Fields/Empty String.md, Fields/Mixed List.md, Fields/Null Value.md, Fields/Only Spaces.md,
       Garden/Compost.md, Garden/Tomatoes and Basil.md, Recipes/Crème Brûlée.md, Recipes/Lemon Tart.md,
       Recipes/Lentil Soup.md, Tokens/01- intro.md, Tokens/Salt AND Pepper (old).md, "Tokens/abc :val1-:~).md",
       Tokens/abc def g hi jk".md, Tokens/abc def g hi jk.md, Tokens/abc def.md, Tokens/abc.md, Tokens/approx ~ 5.md,
       Tokens/def.md, Tokens/left - right.md, Tokens/say "def.md, "Tokens/~key:abc.md", Travel/Lisbon Notes.md,
       Travel/Packing List.md, Travel/Zürich Weekend.md, Work/Archive/Old Report.md, Work/Meeting 2026-01-15.md,
       Work/Quarterly Report.md]
  - { name: content absent, source: "-content:any", paths: [Blank.md, Whitespace Body.md] }
  - { name: content empty, source: 'content:""', paths: [] }
  - { name: tag empty, source: 'tag:""', paths: [] }
  - name: tags present
    source: "tags:"
    paths:
      [Garden/Compost.md, Garden/Tomatoes and Basil.md, Recipes/Crème Brûlée.md, Recipes/Lemon Tart.md,
       Recipes/Lentil Soup.md, Travel/Lisbon Notes.md, Travel/Packing List.md, Travel/Zürich Weekend.md,
       Work/Archive/Old Report.md, Work/Meeting 2026-01-15.md, Work/Quarterly Report.md]
  - { name: tags empty, source: 'tags:""', paths: [] }
  - name: aliases present
    source: "aliases:"
    paths: [Recipes/Crème Brûlée.md, Recipes/Lemon Tart.md, Work/Quarterly Report.md]
  - name: aliases any
    source: aliases:any
    paths: [Recipes/Crème Brûlée.md, Recipes/Lemon Tart.md, Work/Quarterly Report.md]
  - { name: aliases empty, source: 'aliases:""', paths: [] }
  - name: anyname present
    source: "anyname:"
    paths:
      [Blank.md, Fields/Empty List.md, Fields/Empty String.md, Fields/Mixed List.md, Fields/Null Value.md,
       Fields/Only Spaces.md, Garden/Compost.md, Garden/Tomatoes and Basil.md, Recipes/Crème Brûlée.md,
       Recipes/Lemon Tart.md, Recipes/Lentil Soup.md, Tokens/01- intro.md, Tokens/Salt AND Pepper (old).md,
       "Tokens/abc :val1-:~).md", Tokens/abc def g hi jk".md, Tokens/abc def g hi jk.md, Tokens/abc def.md,
       Tokens/abc.md, Tokens/approx ~ 5.md, Tokens/def.md, Tokens/left - right.md, Tokens/say "def.md,
       "Tokens/~key:abc.md", Travel/Lisbon Notes.md, Travel/Packing List.md, Travel/Zürich Weekend.md,
       Whitespace Body.md, Work/Archive/Old Report.md, Work/Meeting 2026-01-15.md, Work/Quarterly Report.md]
  - { name: anyname empty, source: 'anyname:""', paths: [] }
  - name: locations present
    source: "locations:"
    paths: [Travel/Lisbon Notes.md, Travel/Zürich Weekend.md, Work/Meeting 2026-01-15.md]
  - name: locations any
    source: locations:any
    paths: [Travel/Lisbon Notes.md, Travel/Zürich Weekend.md, Work/Meeting 2026-01-15.md]
  - { name: locations empty, source: 'locations:""', paths: [] }
  - name: full present
    source: "full:"
    paths:
      [Blank.md, Fields/Empty List.md, Fields/Empty String.md, Fields/Mixed List.md, Fields/Null Value.md,
       Fields/Only Spaces.md, Garden/Compost.md, Garden/Tomatoes and Basil.md, Recipes/Crème Brûlée.md,
       Recipes/Lemon Tart.md, Recipes/Lentil Soup.md, Tokens/01- intro.md, Tokens/Salt AND Pepper (old).md,
       "Tokens/abc :val1-:~).md", Tokens/abc def g hi jk".md, Tokens/abc def g hi jk.md, Tokens/abc def.md,
       Tokens/abc.md, Tokens/approx ~ 5.md, Tokens/def.md, Tokens/left - right.md, Tokens/say "def.md,
       "Tokens/~key:abc.md", Travel/Lisbon Notes.md, Travel/Packing List.md, Travel/Zürich Weekend.md,
       Whitespace Body.md, Work/Archive/Old Report.md, Work/Meeting 2026-01-15.md, Work/Quarterly Report.md]
  - { name: full empty, source: 'full:""', paths: [] }
  - { name: created empty, feature: files, source: 'created:""', paths: [] }
  - { name: modified empty, feature: files, source: 'modified:""', paths: [] }
