# The notes of this vault whose names not every file system keeps.
Recipes/Crème Brûlée.md: |
  ---
  status: In Progress
  tags: recipe, recipe/dessert
  aliases: Burnt Cream
  rating: 4.5
  author: Renée Faure
  ---
  The custard needs a low oven. #favourite
Tokens/01- intro.md: |
  ---
  key: "10:30"
  ---
  A short note.
Tokens/Lemon.txt: |
  Not a note.
Tokens/Salt AND Pepper (old).md: |
  ---
  key: a/b/c
  ---
  A short note.
Tokens/abc :val1-:~).md: |
  ---
  key: ":val1-:~)"
  ---
  A short note.
Tokens/abc def g hi jk".md: |
  ---
  key: other
  ---
  A short note.
Tokens/abc def g hi jk.md: |
  ---
  key: ""
  ---
  A short note.
Tokens/abc def.md: |
  ---
  key: abc def
  ---
  A short note.
Tokens/abc.md: |
  ---
  key: abc
  ---
  A short note.
Tokens/approx ~ 5.md: |
  ---
  key: "~"
  ---
  A short note.
Tokens/def.md: |
  ---
  key: "-abc"
  ---
  A short note.
Tokens/left - right.md: |
  ---
  key: well-known
  ---
  A short note.
Tokens/say "def.md: |
  ---
  key: '"abc'
  ---
  A short note.
Tokens/~key:abc.md: |
  ---
  key: abc
  ---
  A short note.
Travel/Zürich Weekend.md: |
  ---
  status: done
  tags: [travel, travel/europe]
  locations: [Zürich, Lake Shore]
  year: 2024
  booked: "2024-03-09"
  ---
  Trams, a café by the river, early trains.
