format: 1
defaults:
  dialect: search
  feature: regexes
  origin: { engine: marcjulianschwarz/obsidian-raycast, version: "227d7f5" }
  vault: shelf
  unordered: true
cases:
  - name: plain
    source: /abc/
    paths:
      ["Tokens/abc :val1-:~).md", Tokens/abc def g hi jk".md, Tokens/abc def g hi jk.md, Tokens/abc def.md,
       Tokens/abc.md, "Tokens/~key:abc.md"]
  - { name: field, source: "key:/^abc$/", paths: [Tokens/abc.md, "Tokens/~key:abc.md"] }
  - { name: flag, source: /LEMON/i, paths: [Recipes/Lemon Tart.md] }
  - { name: case sensitive, source: /lemon/, paths: [] }
  - { name: field case sensitive, source: "status:/^in/", paths: [] }
  - name: field anchored
    source: status:/^done$/
    paths: [Recipes/Lemon Tart.md, Travel/Zürich Weekend.md, Work/Quarterly Report.md]
  - { name: field flag word, source: "author:/^MIRA/i", paths: [Recipes/Lemon Tart.md, Work/Quarterly Report.md] }
  - { name: anchors, source: /^L.*t$/, paths: [Recipes/Lemon Tart.md] }
  - { name: digits, source: '/\d{4}-\d\d/', paths: [Work/Meeting 2026-01-15.md] }
  - { name: alternation, source: /Tart|Soup/, paths: [Recipes/Lemon Tart.md, Recipes/Lentil Soup.md] }
  - { name: group, source: /^(Old|Quarterly) Report$/, paths: [Work/Archive/Old Report.md, Work/Quarterly Report.md] }
  - { name: space, source: /abc def$/, paths: [Tokens/abc def.md] }
  - { name: class, source: "/[:~]/", paths: ["Tokens/abc :val1-:~).md", Tokens/approx ~ 5.md, "Tokens/~key:abc.md"] }
  - { name: escaped slash, source: 'path:/^Work\/Archive\//', paths: [Work/Archive/Old Report.md] }
  - { name: escaped parenthesis, source: /\(old\)/, paths: [Tokens/Salt AND Pepper (old).md] }
  - { name: accents kept, source: /Zurich/, paths: [] }
  - { name: accent, source: /Zürich/, paths: [Travel/Zürich Weekend.md] }
  - { name: unicode flag, source: '/^\p{Lu}\p{Ll}+\s\p{Lu}r/u', paths: [Recipes/Crème Brûlée.md] }
  - { name: multiline, source: "content:/^Finish/m", paths: [Recipes/Lentil Soup.md] }
  - { name: not multiline, source: "content:/^Finish/", paths: [] }
  - { name: dot all, source: 'content:/minutes\..Finish/s', paths: [Recipes/Lentil Soup.md] }
  - { name: not dot all, source: 'content:/minutes\..Finish/', paths: [] }
  - { name: two flags, source: "content:/^finish/im", paths: [Recipes/Lentil Soup.md] }
  - { name: lookahead, source: '/^abc(?!\sdef)/', paths: ["Tokens/abc :val1-:~).md", Tokens/abc.md] }
  - name: backreference
    source: /(\w)\1/
    paths:
      [Fields/Null Value.md, Tokens/Salt AND Pepper (old).md, Tokens/approx ~ 5.md, Travel/Zürich Weekend.md,
       Work/Meeting 2026-01-15.md]
  - name: each list member
    source: tags:/^recipe$/
    paths: [Recipes/Crème Brûlée.md, Recipes/Lemon Tart.md, Recipes/Lentil Soup.md]
  - { name: nested tags, source: 'tag:/^travel\//', paths: [Travel/Lisbon Notes.md, Travel/Zürich Weekend.md] }
  - { name: tag case, source: "tag:/^Winter$/", paths: [Recipes/Lentil Soup.md] }
  - { name: number, source: "rating:/^4$/", paths: [Recipes/Lentil Soup.md] }
  - { name: not trimmed, source: 'status:/^\s+$/', paths: [Fields/Only Spaces.md] }
  - { name: with word, source: /^L/ soup, paths: [Recipes/Lentil Soup.md] }
  - { name: or, source: /^Blank/ OR /post$/, paths: [Blank.md, Garden/Compost.md] }
  - { name: invalid pattern, source: "/[a/", paths: [] }
  - { name: invalid pattern or, source: "/[a/ OR compost", paths: [Garden/Compost.md] }
  - { name: unknown flag, source: /abc/x, paths: [] }
  - { name: tilde field, source: "key:/abc/~", paths: [] }
  - { name: tilde or, source: /abc/~ OR compost, paths: [Garden/Compost.md] }
  - { name: tilde and, source: /abc/~ abc, paths: [] }
  - { name: tilde negated, source: compost -/abc/~, paths: [Garden/Compost.md] }
