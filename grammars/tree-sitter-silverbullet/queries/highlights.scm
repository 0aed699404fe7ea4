; Where two patterns capture a node, the later one wins.

(identifier) @variable
(variable) @variable.builtin

(query source: (identifier) @type)
(member_expression property: (identifier) @property)
(column alias: (identifier) @property)
(call_expression function: (identifier) @function)

[
  "where"
  "order"
  "by"
  "limit"
  "select"
  "as"
  "render"
  "each"
  "all"
  "if"
  "let"
  "{{else}}"
  (ascending)
  (descending)
] @keyword

["and" "or" "not" "in"] @keyword.operator

["=" "!=" "<" "<=" ">" ">=" "=~" "!=~" "+" "-" "*" "/" "%" "!" "??" "?"] @operator

["(" ")" "[" "]" "{" "}"] @punctuation.bracket
["," ":"] @punctuation.delimiter
["{{" "{{#" "{{/" "}}"] @punctuation.special

(member_expression "." @punctuation.delimiter)
(conditional_expression ":" @operator)
(current) @variable.builtin

[(string) (unclosed_string)] @string
(pair key: (string) @property)
(regex) @string.regexp
(number) @number
(boolean) @boolean
(null) @constant.builtin
(link) @markup.link
(comment) @comment
