; Where two patterns capture a node, the later one wins.

(identifier) @variable

((identifier) @variable.builtin
  (#any-of? @variable.builtin "this" "file" "note" "formula"))

(parameter_list (identifier) @variable.parameter)

(member_expression property: (identifier) @property)
(pair key: (identifier) @property)

(call_expression function: (identifier) @function)
(call_expression function: (member_expression property: (identifier) @function.method))
(scoped_identifier scope: (identifier) @module)
(scoped_identifier name: (identifier) @function)

["??" "||" "&&" "==" "!=" "<" "<=" ">" ">=" "+" "-" "*" "/" "%" "!" "=>"] @operator

["(" ")" "[" "]" "{" "}"] @punctuation.bracket
["," "." ":" "::"] @punctuation.delimiter

(string) @string
(regex) @string.regexp
(number) @number
(boolean) @boolean
(null) @constant.builtin
