(string) @string
(number) @number
