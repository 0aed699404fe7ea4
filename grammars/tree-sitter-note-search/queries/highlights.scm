; Where two patterns capture a node, the later one wins. A fault keeps the colour of what it was meant to be.

[(word) (phrase)] @string
[(regex) (unfinished_regex)] @string.regexp
(null) @constant.builtin

((word) @tag
  (#match? @tag "^#."))

((word) @markup.link
  (#match? @markup.link "^\\[\\["))

(field_name) @keyword
(property name: [(word) (phrase)] @property)

["AND" "OR" (dangling_operator)] @keyword.operator
["-" "~" "<" "<=" ">" ">="] @operator

["(" ")" "[" "]" (unopened_parenthesis)] @punctuation.bracket
":" @punctuation.delimiter
