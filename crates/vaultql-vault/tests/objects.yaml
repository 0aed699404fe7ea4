# Each case is the note `f/n.md`, a tag, and some attributes of the objects found, as SilverBullet 0.10.4 indexes them.
# A missing attribute is null.

- name: an item keeps its marker after spare indentation
  note: |
    * a
        * b
      * c
  tag: item
  attributes: [pos, name, parent]
  objects:
    - [0, "a", null]
    - [6, "* b", "f/n@0"]
    - [14, "c", "f/n@0"]

- name: an item inherits the tags of its page and parents
  note: |
    #home

    - a #x
      - b #y
        - c
  tag: item
  attributes: [name, tags, itags]
  objects:
    - ["a", ["x"], ["item", "home", "x"]]
    - ["b", ["y"], ["item", "home", "y", "x"]]
    - ["c", null, ["item", "home", "y", "x"]]

- name: an item takes attributes from all its paragraphs
  note: |
    - a [k: 1]
      - b

      c [q: [1, x]]
  tag: item
  attributes: [name, k, q]
  objects:
    - ["a", 1, [1, "x"]]
    - ["b", null, null]

- name: an item under a task is no object
  note: |
    - [ ] a
      - b
    - c
  tag: item
  attributes: [name]
  objects:
    - ["c"]

- name: only one begins a numbered list after a bullet
  note: |
    - a
    2. b

    1. c
       - d
    2. e
  tag: item
  attributes: [text]
  objects:
    - ["a\n2. b"]
    - ["c"]
    - ["d"]
    - ["e"]

- name: a task has a state a deadline and a clean name
  note: |
    - [X] a 📅 2026-01-02 #t [by: Ana]
    - [NEXT] b
    - [l](x) c
  tag: task
  attributes: [pos, name, state, done, deadline, tags, by]
  objects:
    - [2, "a", "X", true, "2026-01-02", ["t"], "Ana"]
    - [37, "b", "NEXT", false, null, [], null]

- name: a task names its parent item
  note: |
    - [ ] a #t
      - [ ] b
  tag: task
  attributes: [ref, parent, itags]
  objects:
    - ["f/n@2", null, ["task", "t"]]
    - ["f/n@15", "f/n@0", ["task", "t"]]

- name: custom states are counted
  note: |
    - [ ] a
    - [?] b
    - [-] c
    - [?] d
  tag: taskstate
  attributes: [ref, state, count]
  objects:
    - ["f/n@10", "?", 2]
    - ["f/n@18", "-", 1]

- name: positions count UTF-16 units
  note: |
    é🎻

    # A
  tag: header
  attributes: [ref, pos]
  objects:
    - ["f/n#A@5", 5]

- name: a header keeps attributes in its name and inherits nothing
  note: |
    #p

    ## A #t [k: 1]
    B
    ===
  tag: header
  attributes: [name, level, tags, itags, k]
  objects:
    - ["A  [k: 1]", 2, ["t"], null, 1]

- name: a paragraph of tags is no object
  note: |
    #a #b

    > c #d

    %% e

    - f
  tag: paragraph
  attributes: [text, itags]
  objects:
    - ["c #d", ["paragraph", "a", "b", "d"]]

- name: hashtags need no space but hide in code and addresses
  note: |
    a#b #123 #1a #<c d> #e/f. `#g` \#h http://i.j/#k {{#if l}} <a href="#m">
  tag: paragraph
  attributes: [tags]
  objects:
    - [["b", "1a", "c d", "e/f"]]

- name: page tags come from frontmatter and lines of tags
  note: |
    ---
    tags: a, b
    ---
    #c #d
    text

    #e text

    # H #f
  tag: page
  attributes: [tags]
  objects:
    - [["a", "b", "c", "d"]]

- name: page attributes skip lists and cannot replace the name
  note: |
    ---
    name: x
    aliases: y
    ---
    [a: 1] [b:: [[P]]]

    - [c: 3] d
  tag: page
  attributes: [name, a, b, c, aliases]
  objects:
    - ["f/n", 1, [["P"]], null, []]

- name: YAML is read as js-yaml reads it
  note: |
    ---
    a.b: 1
    a.c: 2026-01-02
    t: 2026-01-02 10:00:00 +02:00
    q: "2026-01-02 10:00:00 +02:00"
    n: 1_000
    base: &b {p: 1}
    m:
      <<: *b
      r: 2
    ---
  tag: page
  attributes: [a, t, q, n, m]
  objects:
    - [{"b": 1, "c": "2026-01-02"}, "2026-01-02T08:00:00.000Z", "2026-01-02 10:00:00 +02:00", 1000, {"p": 1, "r": 2}]

- name: broken frontmatter costs only its properties
  note: |
    ---
    a: [
    ---
    # H
  tag: header
  attributes: [name, pos]
  objects:
    - ["H", 13]

- name: a template has only its page object
  note: |
    #template
    # H
  tag: header
  attributes: [name]
  objects: []

- name: a tag finds objects of every kind
  note: |
    #t

    # A #t

    b #t

    - c #t
    - [ ] d #t
  tag: t
  attributes: [tag, pos]
  objects:
    - ["page", null]
    - ["header", 4]
    - ["paragraph", 12]
    - ["item", 18]
    - ["task", 27]

- name: tags are recorded with what carries them
  note: |
    a #p

    - b #i
    - [ ] c #t

    # H #h

    ```#d
    k: 1
    ```
  tag: tag
  attributes: [ref, name, parent]
  objects:
    - ["d", "d", "data"]
    - ["i:item", "i", "item"]
    - ["p:page", "p", "page"]
    - ["t:task", "t", "task"]

- name: links lead to pages or files
  note: |
    [[A#h|b]] ![[c.png]] [d](../e%20f) [g](h$i) [j](https://k.l) `[[m]]`
  tag: link
  attributes: [pos, toPage, toFile, alias]
  objects:
    - [2, "A", null, "b"]
    - [13, null, "c.png", null]
    - [25, "e f", null, "d"]
    - [39, "f/h", null, "g"]

- name: links are found in frontmatter and queries
  note: |
    ---
    a: "[[A]]"
    b: "see [[B]]"
    ---
    ```query
    page render [[T]]
    ```
  tag: link
  attributes: [pos, toPage, asTemplate]
  objects:
    - [10, "A", false]
    - [57, "T", true]

- name: a snippet is the sentence or part of a long one
  note: |
    One. See [[A]] here! Two.
    lengthy lengthy lengthy lengthy lengthy lengthy lengthy lengthy [[B]] trailing trailing trailing trailing trailing trailing trailing
  tag: link
  attributes: [snippet]
  objects:
    - ["See [[A]] here!"]
    - ["...lengthy lengthy lengthy lengthy lengthy lengthy [[B]] trailing trailing trailing trailing trailing trailing..."]

- name: a missing page aspires to exist
  note: |
    [[f/n]] [[n]] [[#h]] [[a.png]]
  tag: aspiring-page
  attributes: [name, pos]
  objects:
    - ["n", 10]

- name: a cell is its plain text
  note: |
    | Full name | B |
    |--|--|
    | a #t | [[x|y]] z *e* |
    | | 2 |
  tag: table
  attributes: [ref, tableref, full_name, b, tags]
  objects:
    - ["f/n@26", "f/n@0", "a", "z", ["t"]]
    - ["f/n@51", "f/n@0", "2", null, []]

- name: a data block holds several records
  note: |
    ```#p
    a: 1
    ---
    d: 2026-01-02
    tags: [x]
    ```
  tag: p
  attributes: [ref, tag, a, d, itags]
  objects:
    - ["f/n@0", "p", 1, null, ["p"]]
    - ["f/n@1", "p", null, "2026-01-02T00:00:00.000Z", ["p", "x"]]

- name: the first anchor of a name counts
  note: |
    $a and $a, $5 ${b} $c-d
  tag: anchor
  attributes: [ref, pos]
  objects:
    - ["f/n$a", 0]
    - ["f/n$c-d", 19]

- name: custom attributes are recorded with their types
  note: |
    - a [k: [1]]
  tag: ah-attr
  attributes: [ref, schema]
  objects:
    - ["item:k", {"type": "array", "items": {"type": "number"}}]

- name: settings keep dotted keys
  note: |
    ```space-config
    a.b: 1
    ```
  tag: space-config
  attributes: [ref, key, value]
  objects:
    - ["f/n@0:a.b", "a.b", 1]
