format: 1
snapshot: true
defaults:
  dialect: search
  feature: errors
  origin: { engine: marcjulianschwarz/obsidian-raycast, version: "227d7f5" }
  kind: query
  vault: shelf
cases:
  - { name: open, source: (abc OR def, error: unbalanced_parens }
  - { name: close first, source: abc) AND (def, error: unbalanced_parens }
  - { name: open twice, source: (abc AND (def, error: unbalanced_parens }
  - { name: close, source: abc), error: unbalanced_parens }
  - { name: field group, source: "tag:(foo OR bar", error: unbalanced_parens }
  - { name: negated group, source: "-(abc", error: unbalanced_parens }
  - { name: leading and, source: AND abc, error: dangling_operator }
  - { name: trailing or, source: "abc OR ", error: dangling_operator }
  - { name: two operators, source: abc AND OR def, error: dangling_operator }
  - { name: leading or, source: OR abc, error: dangling_operator }
  - { name: trailing and, source: abc AND, error: dangling_operator }
  - { name: lone operator, source: OR, error: dangling_operator }
  - { name: lower case, source: abc and, error: dangling_operator }
  - { name: after open, source: (OR abc), error: dangling_operator }
  - { name: regex, source: /abc, error: unfinished_regex }
  - { name: field regex, source: "key:/tag(.*", error: unfinished_regex }
  - { name: regex quote, source: /"unterminated, error: unfinished_regex }
  - { name: regex escaped end, source: /abc\/, error: unfinished_regex }
  - { name: regex second, source: /abc/ /def, error: unfinished_regex }
  - { name: regex negated, source: "-/abc", error: unfinished_regex }
  - { name: first fault wins, source: AND (abc, error: dangling_operator }
  - { name: regex before parenthesis, source: (abc /def, error: unfinished_regex }
  - { name: parenthesis before operator, source: (abc OR, error: unbalanced_parens }
