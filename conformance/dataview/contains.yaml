format: 1
defaults:
  dialect: dataview
  feature: lists
  origin: { engine: Dataview, version: "0.5.70" }
  kind: expression
cases:
  - { name: contains finds a substring in a list, source: 'contains(["apple", "pear"], "pp")', value: true }
  - { name: contains searches nested lists, source: "contains([ [1, 2], [3] ], 3)", value: true }
  - { name: contains maps over what is sought, source: "contains([ [1, 2], [3] ], [1, 4])", value: [true, false] }
  - { name: contains maps over substrings, source: 'contains("abc", ["a", "z"])', value: [true, false] }
  - { name: seeking an empty list, source: "contains([1], [])", value: [] }
  - { name: contains finds a key in a list, source: 'contains([{a: 1}], "a")', value: true }
  - { name: a key with a null value counts, source: 'contains({a: null}, "a")', value: true }
  - { name: contains ignores an object's values, source: "contains({a: 1}, 1)", value: false }
  - name: contains with null
    source: '[contains(null, "a"), contains(null, null), contains("a", null), contains([null], null)]'
    value: [false, true, false, true]
  - name: contains on numbers is equality
    source: '[contains(123, 2), contains(2, 2), contains("123", 2)]'
    value: [false, true, false]
  - name: seeking empty text
    source: '[contains("abc", ""), contains([], ""), contains(null, "")]'
    value: [true, false, false]
  - name: contains on links is equality
    source: '[contains([[Note]], [[Note]]), contains([[Note]], "Note"), contains(list([[a]], [[b]]), [[b|x]])]'
    value: [true, false, true]
  - { name: contains finds a date, source: "contains([date(2020-01-01)], date(2020-01-01))", value: true }
  - { name: contains needs two arguments, source: contains("a"), error: true }
  - { name: icontains finds a substring in a list, source: 'icontains(["Apple", "Pear"], "PP")', value: true }
  - { name: icontains folds accented capitals, source: 'icontains("ÉCOLE", "éco")', value: true }
  - { name: icontains keeps the case of keys, source: 'icontains({Key: 1}, "key")', value: false }
  - { name: icontains on null and numbers, source: '[icontains(null, "a"), icontains(3, 3)]', value: [false, true] }
  - { name: icontains maps over what is sought, source: 'icontains("Abc", ["a", "Z"])', value: [true, false] }
  - { name: econtains does not descend, source: "econtains([ [1, 2] ], 1)", value: false }
  - { name: econtains maps over what is sought, source: 'econtains(["a", "b"], ["a", "c"])', value: [true, false] }
  - name: econtains on null and numbers
    source: '[econtains(null, "a"), econtains([null], null), econtains(3, 3)]'
    value: [false, true, true]
  - { name: econtains wants a whole item, source: 'econtains(["#a/b"], "#a")', value: false }
  - { name: a hyphen ends a word, feature: text, source: 'containsword("well-known fact", "known")', value: true }
  - name: an underscore does not end a word
    feature: text
    source: containsword("snake_case", "case")
    value: false
  - { name: a word may hold a dot, feature: text, source: 'containsword("a.b", "a.b")', value: true }
  - { name: the dot is literal, feature: text, source: 'containsword("axb", "a.b")', value: false }
  - name: an accent is no word character
    feature: text
    source: containsword("un café noir", "café")
    value: false
  - name: a word cannot end in a symbol
    feature: text
    source: containsword("I like c++ a lot", "c++")
    value: false
  - name: containsword with null
    feature: text
    source: '[containsword(null, "a"), containsword("a", null)]'
    value: [null, null]
  - name: containsword maps over words
    feature: text
    source: containsword("red fox", ["RED", "dog"])
    value: [true, false]
  - { name: containsword of a number fails, feature: text, source: 'containsword(1, "1")', error: true }
