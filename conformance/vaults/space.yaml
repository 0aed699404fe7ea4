# The notes of this vault whose names not every file system keeps.
Books/Étude in Fog.md: |
  ---
  tags: [book, fiction]
  author: Émile Roux
  year: 2011
  rating: 4
  pages: 201
  status: read
  owned: true
  genres: [sea, mystery]
  finished: 2025-11-30
  ---
  # Étude 🎻 in Fog
  Résumé to follow.

  ## Après
  * Ask [[People/Zoë Adler]] about the ending
People/Zoë Adler.md: |
  ---
  tags: person
  age: 9
  city: Porto
  role: null
  active: true
  ---
  Reads faster than anyone.
