format: 1
snapshot: true
defaults:
  dialect: obsidian-search
  feature: errors
  origin: model-labelled
  vault: workshop
cases:
  - { name: an unclosed parenthesis, kind: query, source: (oak glue, error: unbalanced_parens }
  - { name: a parenthesis that closes nothing, kind: query, source: oak), error: unbalanced_parens }
  - { name: an unclosed bracket, kind: query, source: "[status:Built", error: unbalanced_parens }
  - { name: OR without a right side, kind: query, source: oak OR, error: dangling_operator }
  - { name: an operator without an operand, kind: query, source: "tag:", error: dangling_operator }
  - { name: an unclosed regex, kind: query, source: /oak, error: unfinished_regex }
  - { name: a regex that does not compile, kind: query, source: /(oak/, error: invalid_regex }
  - { name: an unknown operator is text, source: "status:Built", paths: [], warnings: [unknown_operator] }
  - { name: typographic quotes make no phrase, source: "“oak plank”", paths: [], warnings: [typographic_quote] }
