; Where two patterns capture a node, the later one wins.

[(identifier) (stray_word)] @variable

((identifier) @variable.builtin
  (#any-of? @variable.builtin "this" "file" "row" "rows"))

(parameter_list (identifier) @variable.parameter)

(member_expression property: (identifier) @property)
(pair key: (identifier) @property)
(column alias: (identifier) @property)

(call_expression function: (identifier) @function)

["date" "dur" "outgoing" "csv"] @function.builtin

[
  "TABLE"
  "LIST"
  "TASK"
  "CALENDAR"
  "FROM"
  "WHERE"
  "SORT"
  "GROUP BY"
  "FLATTEN"
  "LIMIT"
  "AS"
  (without_id)
  (ascending)
  (descending)
] @keyword

["and" "or"] @keyword.operator

["=" "!=" "<" "<=" ">" ">=" "+" "-" "*" "/" "%" "!" "&" "|" "=>"] @operator

["(" ")" "[" "]" "{" "}"] @punctuation.bracket
["," "." ":"] @punctuation.delimiter

[(string) (unclosed_string)] @string
[(date_value) (duration_value)] @string.special
(number) @number
(boolean) @boolean
(null) @constant.builtin
(link) @markup.link
(tag) @tag
(comment) @comment
