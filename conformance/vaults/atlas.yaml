# The notes of this vault whose names not every file system keeps.
Books/Éloge du silence.md: |
  ---
  title: Éloge du silence
  author: "[[Odile Marchetti|O. Marchetti]]"
  genres: [essay, philosophy]
  rating: 4
  pages: 96
  pages-read: 96
  year: 1998
  status: read
  started: 2026-06-01
  finished: 2026-06-07
  owned: true
  price: 7.5
  language: fr
  format: paperback
  tags: [book, book/nonfiction]
  Date Added: 2026-06-01
  ---
  Short essays about quiet rooms.
Books/雨の図書館.md: |
  ---
  title: 雨の図書館
  author: "[[Jun Takeda]]"
  genres: [fantasy, mystery]
  rating: 4.5
  pages: 256
  pages-read: 256
  year: 2020
  status: read
  started: 2026-04-11
  finished: 2026-05-02
  owned: true
  price: 11
  language: ja
  format: paperback
  tags: [book, book/fiction, 日本語]
  review: Quiet and strange, the best ending of the year.
  ---
  雨の日だけ開く図書館の話。
People/Tomás Ibarra.md: |
  ---
  type: person
  birthday: 1979-12-02
  email: tomas@example.com
  city: Valparaíso
  role: writer
  languages: [Spanish, English]
  last-contact: 2026-02-17
  partner: "[[Ines Varga]]"
  tags: [person, person/friend, author]
  ---
  Wrote [[Counting Clouds]] and [[The Last Cartographer]].
People/Zoë Brandt.md: |
  ---
  type: person
  birthday: 2001-01-15
  email: ZOE@Example.org
  city: Graz
  languages: []
  last-contact: 2025-09-30
  manager: "[[Jun Takeda]]"
  tags: ["#person", "#person/friend"]
  ---
  Owns the café. See [[People/Overview]].
Projects/Café Menu.md: |
  ---
  type: project
  status: active
  priority: 3
  owner: "[[Zoë Brandt]]"
  team: []
  start: 2026-06-01
  due: 2026-06-10
  budget: 300
  spent: 0
  progress: 0
  area: side
  code: cm-12
  Next Step: Pick a typeface
  tags: [project, design]
  ---
Projects/Podcast 🎙.md: |
  ---
  type: project
  status: idea
  area: side
  depends-on: ["[[Lantern App]]", "[[Sailing Course]]"]
  tags: [project]
  ---
