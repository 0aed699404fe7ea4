format: 1
about: The examples of Dataview's reference of functions, with the answers of the engine where the reference is wrong.
defaults:
  dialect: dataview
  feature: text
  origin: { engine: Dataview, version: "0.5.70" }
cases:
  - { name: lower("YES"), source: lower("YES"), value: "yes" }
  - { name: 'lower(["YES", "NO"])', source: 'lower(["YES", "NO"])', value: ["yes", "no"] }
  - { name: 'replace("yes", "e", "a")', source: 'replace("yes", "e", "a")', value: yas }
  - { name: 'replace(["yes", "ree"], "e", "a")', source: 'replace(["yes", "ree"], "e", "a")', value: [yas, raa] }
  - { name: object(), feature: objects, source: object(), value: {} }
  - { name: 'object("a", 6)', feature: objects, source: 'object("a", 6)', value: { a: 6 } }
  - name: object("a", 4, "c", "yes")
    feature: objects
    source: object("a", 4, "c", "yes")
    value: { a: 4, c: "yes" }
  - { name: list(), feature: lists, source: list(), value: [] }
  - { name: "list(1, 2, 3)", feature: lists, source: "list(1, 2, 3)", value: [1, 2, 3] }
  - { name: 'list("a", "b", "c")', feature: lists, source: 'list("a", "b", "c")', value: [a, b, c] }
  - { name: date("2020-04-18"), feature: dates, source: date("2020-04-18"), value: { $date: "2020-04-18" } }
  - { name: "date([[2021-04-16]])", feature: dates, source: "date([[2021-04-16]])", value: { $date: "2021-04-16" } }
  - { name: dur(8 minutes), feature: durations, source: dur(8 minutes), value: { $duration: PT8M } }
  - name: dur("8 minutes, 4 seconds")
    feature: durations
    source: dur("8 minutes, 4 seconds")
    value: { $duration: PT8M4S }
  - { name: dur(dur(8 minutes)), feature: durations, source: dur(dur(8 minutes)), value: { $duration: PT8M } }
  - { name: number("18 years"), feature: coercion, source: number("18 years"), value: 18 }
  - { name: number(34), feature: coercion, source: number(34), value: 34 }
  - { name: number("hmm"), feature: coercion, source: number("hmm"), value: null }
  - { name: string(18), feature: coercion, source: string(18), value: "18" }
  - { name: string(dur(8 hours)), feature: coercion, source: string(dur(8 hours)), value: "8 hours" }
  - { name: string(date(2021-08-15)), feature: coercion, source: string(date(2021-08-15)), value: "August 15, 2021" }
  - { name: link("Hello"), feature: links, source: link("Hello"), value: { $link: Hello } }
  - name: link("Hello", "Goodbye")
    feature: links
    source: link("Hello", "Goodbye")
    value: { $link: Hello, display: Goodbye }
  - name: embed(link("Hello.png"))
    feature: links
    source: embed(link("Hello.png"))
    value: { $link: Hello.png, embed: true }
  - name: elink("www.google.com")
    feature: links
    source: elink("www.google.com")
    value: { $url: www.google.com, display: www.google.com }
  - name: elink("www.google.com", "Google")
    feature: links
    source: elink("www.google.com", "Google")
    value: { $url: www.google.com, display: Google }
  - { name: typeof(8), feature: coercion, source: typeof(8), value: number }
  - { name: typeof("text"), feature: coercion, source: typeof("text"), value: string }
  - { name: "typeof([1, 2, 3])", feature: coercion, source: "typeof([1, 2, 3])", value: array }
  - { name: "typeof({ a: 1, b: 2 })", feature: coercion, source: "typeof({ a: 1, b: 2 })", value: object }
  - { name: typeof(date(2020-01-01)), feature: coercion, source: typeof(date(2020-01-01)), value: date }
  - { name: typeof(dur(8 minutes)), feature: coercion, source: typeof(dur(8 minutes)), value: duration }
  - { name: round(16.555555), feature: numbers, source: round(16.555555), value: 17 }
  - { name: "round(16.555555, 2)", feature: numbers, source: "round(16.555555, 2)", value: 16.56 }
  - { name: "product([1,2,3])", feature: lists, source: "product([1,2,3])", value: 6 }
  - { name: 'contains("Hello", "Lo")', feature: lists, source: 'contains("Hello", "Lo")', value: false }
  - { name: 'contains("Hello", "lo")', feature: lists, source: 'contains("Hello", "lo")', value: true }
  - { name: 'icontains("Hello", "Lo")', feature: lists, source: 'icontains("Hello", "Lo")', value: true }
  - { name: 'icontains("Hello", "lo")', feature: lists, source: 'icontains("Hello", "lo")', value: true }
  - { name: 'econtains("Hello", "Lo")', feature: lists, source: 'econtains("Hello", "Lo")', value: false }
  - { name: 'econtains("Hello", "lo")', feature: lists, source: 'econtains("Hello", "lo")', value: true }
  - name: econtains(["this","is","example"], "ex")
    feature: lists
    source: econtains(["this","is","example"], "ex")
    value: false
  - name: econtains(["this","is","example"], "is")
    feature: lists
    source: econtains(["this","is","example"], "is")
    value: true
  - name: contains(file, "ctime")
    feature: lists
    vault: atlas
    note: Daily/2026-06-08.md
    source: contains(file, "ctime")
    value: true
  - name: contains(file, "day")
    feature: lists
    vault: atlas
    note: Daily/2026-06-08.md
    source: contains(file, "day")
    value: true
  - { name: "contains(list(1, 2, 3), 3)", feature: lists, source: "contains(list(1, 2, 3), 3)", value: true }
  - { name: "contains(list(), 1)", feature: lists, source: "contains(list(), 1)", value: false }
  - { name: 'contains("hello", "lo")', feature: lists, source: 'contains("hello", "lo")', value: true }
  - { name: 'contains("yes", "no")', feature: lists, source: 'contains("yes", "no")', value: false }
  - name: econtains(["These", "are", "words"], "word")
    feature: lists
    source: econtains(["These", "are", "words"], "word")
    value: false
  - name: econtains(["These", "are", "words"], "words")
    feature: lists
    source: econtains(["These", "are", "words"], "words")
    value: true
  - name: econtains({key:"value", pairs:"here"}, "here")
    feature: lists
    source: econtains({key:"value", pairs:"here"}, "here")
    value: false
  - name: econtains({key:"value", pairs:"here"}, "key")
    feature: lists
    source: econtains({key:"value", pairs:"here"}, "key")
    value: true
  - name: 'econtains({key:"value", recur:{recurkey: "val"}}, "value")'
    feature: lists
    source: 'econtains({key:"value", recur:{recurkey: "val"}}, "value")'
    value: false
  - name: 'econtains({key:"value", recur:{recurkey: "val"}}, "Recur")'
    feature: lists
    source: 'econtains({key:"value", recur:{recurkey: "val"}}, "Recur")'
    value: false
  - name: 'econtains({key:"value", recur:{recurkey: "val"}}, "recurkey")'
    feature: lists
    source: 'econtains({key:"value", recur:{recurkey: "val"}}, "recurkey")'
    value: false
  - { name: 'containsword("word", "word")', source: 'containsword("word", "word")', value: true }
  - { name: 'containsword("word", "Word")', source: 'containsword("word", "Word")', value: true }
  - { name: 'containsword("words", "Word")', source: 'containsword("words", "Word")', value: false }
  - { name: 'containsword("Hello there!", "hello")', source: 'containsword("Hello there!", "hello")', value: true }
  - { name: 'containsword("Hello there!", "HeLLo")', source: 'containsword("Hello there!", "HeLLo")', value: true }
  - name: containsword("Hello there chaps!", "chap")
    source: containsword("Hello there chaps!", "chap")
    value: false
  - name: containsword("Hello there chaps!", "chaps")
    source: containsword("Hello there chaps!", "chaps")
    value: true
  - name: containsword(["I have no words.", "words"], "Word")
    source: containsword(["I have no words.", "words"], "Word")
    value: [false, false]
  - name: containsword(["word", "Words"], "Word")
    source: containsword(["word", "Words"], "Word")
    value: [true, false]
  - name: containsword(["Word", "Words in word"], "WORD")
    source: containsword(["Word", "Words in word"], "WORD")
    value: [true, true]
  - name: extract(file, "ctime", "mtime") = object("ctime", file.ctime, "mtime", file.mtime)
    feature: objects
    vault: atlas
    note: Daily/2026-06-08.md
    source: extract(file, "ctime", "mtime") = object("ctime", file.ctime, "mtime", file.mtime)
    value: true
  - { name: 'extract(object("test", 1))', feature: objects, source: 'extract(object("test", 1))', value: {} }
  - { name: "sort(list(3, 2, 1))", feature: lists, source: "sort(list(3, 2, 1))", value: [1, 2, 3] }
  - { name: 'sort(list("a", "b", "aa"))', feature: lists, source: 'sort(list("a", "b", "aa"))', value: [a, aa, b] }
  - { name: "reverse(list(1, 2, 3))", feature: lists, source: "reverse(list(1, 2, 3))", value: [3, 2, 1] }
  - { name: 'reverse(list("a", "b", "c"))', feature: lists, source: 'reverse(list("a", "b", "c"))', value: [c, b, a] }
  - { name: length(list()), feature: lists, source: length(list()), value: 0 }
  - { name: "length(list(1, 2, 3))", feature: lists, source: "length(list(1, 2, 3))", value: 3 }
  - name: length(object("hello", 1, "goodbye", 2))
    feature: lists
    source: length(object("hello", 1, "goodbye", 2))
    value: 2
  - { name: "sum(list(1, 2, 3))", feature: lists, source: "sum(list(1, 2, 3))", value: 6 }
  - { name: "all(list(1, 2, 3))", feature: logic, source: "all(list(1, 2, 3))", value: true }
  - { name: "all(list(true, false))", feature: logic, source: "all(list(true, false))", value: false }
  - { name: "all(true, false)", feature: logic, source: "all(true, false)", value: false }
  - { name: "all(true, true, true)", feature: logic, source: "all(true, true, true)", value: true }
  - name: all(list(1, 2, 3), (x) => x > 0)
    feature: logic
    source: all(list(1, 2, 3), (x) => x > 0)
    value: true
  - name: all(list(1, 2, 3), (x) => x > 1)
    feature: logic
    source: all(list(1, 2, 3), (x) => x > 1)
    value: false
  - name: all(list("apple", "pie", 3), (x) => typeof(x) = "string")
    feature: logic
    source: all(list("apple", "pie", 3), (x) => typeof(x) = "string")
    value: false
  - { name: "any(list(1, 2, 3))", feature: logic, source: "any(list(1, 2, 3))", value: true }
  - { name: "any(list(true, false))", feature: logic, source: "any(list(true, false))", value: true }
  - { name: "any(list(false, false, false))", feature: logic, source: "any(list(false, false, false))", value: false }
  - { name: "any(true, false)", feature: logic, source: "any(true, false)", value: true }
  - { name: "any(false, false)", feature: logic, source: "any(false, false)", value: false }
  - name: any(list(1, 2, 3), (x) => x > 2)
    feature: logic
    source: any(list(1, 2, 3), (x) => x > 2)
    value: true
  - name: any(list(1, 2, 3), (x) => x = 0)
    feature: logic
    source: any(list(1, 2, 3), (x) => x = 0)
    value: false
  - { name: "none([])", feature: logic, source: "none([])", value: true }
  - { name: "none([false, false])", feature: logic, source: "none([false, false])", value: true }
  - { name: "none([false, true])", feature: logic, source: "none([false, true])", value: false }
  - { name: "none([1, 2, 3])", feature: logic, source: "none([1, 2, 3])", value: false }
  - { name: "none([1, 2, 3], (x) => x = 0)", feature: logic, source: "none([1, 2, 3], (x) => x = 0)", value: true }
  - name: none([true, true], (x) => x = false)
    feature: logic
    source: none([true, true], (x) => x = false)
    value: true
  - name: none(["Apple", "Pi", "Banana"], (x) => startswith(x, "A"))
    feature: logic
    source: none(["Apple", "Pi", "Banana"], (x) => startswith(x, "A"))
    value: false
  - { name: "join(list(1, 2, 3))", feature: lists, source: "join(list(1, 2, 3))", value: "1, 2, 3" }
  - { name: 'join(list(1, 2, 3), " ")', feature: lists, source: 'join(list(1, 2, 3), " ")', value: "1 2 3" }
  - { name: join(6), feature: lists, source: join(6), value: "6" }
  - { name: join(list()), feature: lists, source: join(list()), value: "" }
  - name: filter([1, 2, 3], (x) => x >= 2)
    feature: lambdas
    source: filter([1, 2, 3], (x) => x >= 2)
    value: [2, 3]
  - name: filter(["yes", "no", "yas"], (x) => startswith(x, "y"))
    feature: lambdas
    source: filter(["yes", "no", "yas"], (x) => startswith(x, "y"))
    value: ["yes", yas]
  - { name: "map([1, 2, 3], (x) => x + 2)", feature: lambdas, source: "map([1, 2, 3], (x) => x + 2)", value: [3, 4, 5] }
  - name: map(["yes", "no"], (x) => x + "?")
    feature: lambdas
    source: map(["yes", "no"], (x) => x + "?")
    value: ["yes?", "no?"]
  - { name: 'regexmatch("\w+", "hello")', feature: regexes, source: 'regexmatch("\w+", "hello")', value: true }
  - { name: 'regexmatch(".", "a")', feature: regexes, source: 'regexmatch(".", "a")', value: true }
  - { name: 'regexmatch("yes|no", "maybe")', feature: regexes, source: 'regexmatch("yes|no", "maybe")', value: false }
  - name: regexreplace("yes", "[ys]", "a")
    feature: regexes
    source: regexreplace("yes", "[ys]", "a")
    value: aea
  - name: regexreplace("Suite 1000", "\d+", "-")
    feature: regexes
    source: regexreplace("Suite 1000", "\d+", "-")
    value: Suite -
  - { name: 'replace("what", "wh", "h")', source: 'replace("what", "wh", "h")', value: hat }
  - name: replace("The big dog chased the big cat.", "big", "small")
    source: replace("The big dog chased the big cat.", "big", "small")
    value: The small dog chased the small cat.
  - { name: 'replace("test", "test", "no")', source: 'replace("test", "test", "no")', value: "no" }
  - { name: lower("Test"), source: lower("Test"), value: test }
  - { name: lower("TEST"), source: lower("TEST"), value: test }
  - { name: upper("Test"), source: upper("Test"), value: TEST }
  - { name: upper("test"), source: upper("test"), value: TEST }
  - { name: 'split("hello world", " ")', source: 'split("hello world", " ")', value: [hello, world] }
  - { name: 'split("hello  world", "\s")', source: 'split("hello  world", "\s")', value: [hello, "", world] }
  - { name: 'split("hello there world", " ", 2)', source: 'split("hello there world", " ", 2)', value: [hello, there] }
  - name: split("hello there world", "(t?here)")
    source: split("hello there world", "(t?here)")
    value: ["hello ", there, " world"]
  - name: split("hello there world", "( )(x)?")
    source: split("hello there world", "( )(x)?")
    value: [hello, " ", "", there, " ", "", world]
  - { name: 'startswith("yes", "ye")', source: 'startswith("yes", "ye")', value: true }
  - name: startswith("path/to/something", "path/")
    source: startswith("path/to/something", "path/")
    value: true
  - { name: 'startswith("yes", "no")', source: 'startswith("yes", "no")', value: false }
  - { name: 'endswith("yes", "es")', source: 'endswith("yes", "es")', value: true }
  - name: endswith("path/to/something", "something")
    source: endswith("path/to/something", "something")
    value: true
  - { name: 'endswith("yes", "ye")', source: 'endswith("yes", "ye")', value: false }
  - { name: 'padleft("hello", 7)', source: 'padleft("hello", 7)', value: "  hello" }
  - { name: 'padleft("yes", 5, "!")', source: 'padleft("yes", 5, "!")', value: "!!yes" }
  - { name: 'padright("hello", 7)', source: 'padright("hello", 7)', value: "hello  " }
  - { name: 'padright("yes", 5, "!")', source: 'padright("yes", 5, "!")', value: yes!! }
  - { name: 'substring("hello", 0, 2)', source: 'substring("hello", 0, 2)', value: he }
  - { name: 'substring("hello", 2, 4)', source: 'substring("hello", 2, 4)', value: ll }
  - { name: 'substring("hello", 2)', source: 'substring("hello", 2)', value: llo }
  - { name: 'substring("hello", 0)', source: 'substring("hello", 0)', value: hello }
  - { name: 'truncate("Hello there!", 8)', source: 'truncate("Hello there!", 8)', value: Hello... }
  - { name: 'truncate("Hello there!", 8, "/")', source: 'truncate("Hello there!", 8, "/")', value: Hello t/ }
  - { name: 'truncate("Hello there!", 10)', source: 'truncate("Hello there!", 10)', value: Hello t... }
  - { name: 'truncate("Hello there!", 10, "!")', source: 'truncate("Hello there!", 10, "!")', value: Hello the! }
  - { name: 'truncate("Hello there!", 20)', source: 'truncate("Hello there!", 20)', value: Hello there! }
  - name: default(dateCompleted, "incomplete")
    feature: null-values
    source: default(dateCompleted, "incomplete")
    value: incomplete
  - name: default(list(1, 2, null), 3)
    feature: null-values
    source: default(list(1, 2, null), 3)
    value: [1, 2, 3]
  - name: ldefault(list(1, 2, null), 3)
    feature: null-values
    source: ldefault(list(1, 2, null), 3)
    value: [1, 2, null]
  - { name: 'choice(true, "yes", "no")', feature: logic, source: 'choice(true, "yes", "no")', value: "yes" }
  - { name: 'choice(false, "yes", "no")', feature: logic, source: 'choice(false, "yes", "no")', value: "no" }
  - { name: "choice(x > 4, y, z)", feature: logic, source: "choice(x > 4, y, z)", value: null }
  - name: striptime(file.ctime) = file.cday
    feature: dates
    vault: atlas
    note: Daily/2026-06-08.md
    source: striptime(file.ctime) = file.cday
    value: true
  - name: striptime(file.mtime) = file.mday
    feature: dates
    vault: atlas
    note: Daily/2026-06-08.md
    source: striptime(file.mtime) = file.mday
    value: true
  - name: dateformat(date(2022-01-05T12:18:04),"yyyy-MM-dd")
    feature: date-formats
    source: dateformat(date(2022-01-05T12:18:04),"yyyy-MM-dd")
    value: "2022-01-05"
  - name: dateformat(date(2022-01-05T12:18:04),"HH:mm:ss")
    feature: date-formats
    source: dateformat(date(2022-01-05T12:18:04),"HH:mm:ss")
    value: "12:18:04"
  - name: dateformat(date(now),"x")
    feature: date-formats
    source: dateformat(date(now),"x")
    value: "1781083800000"
  - name: dateformat(date(2014-08-06T13:07),"ffff")
    feature: date-formats
    tz: America/New_York
    source: dateformat(date(2014-08-06T13:07),"ffff")
    value: Wednesday, August 6, 2014 at 1:07 PM Eastern Daylight Time
  - name: meta([[2021-11-01|Displayed link text]]).display
    feature: links
    source: meta([[2021-11-01|Displayed link text]]).display
    value: Displayed link text
  - { name: "meta([[2021-11-01]]).display", feature: links, source: "meta([[2021-11-01]]).display", value: null }
  - { name: "meta([[My Project]]).path", feature: links, source: "meta([[My Project]]).path", value: My Project }
  - name: meta([[My Project#Next Actions]]).path
    feature: links
    source: meta([[My Project#Next Actions]]).path
    value: My Project
  - name: meta([[My Project#^9bcbe8]]).path
    feature: links
    source: meta([[My Project#^9bcbe8]]).path
    value: My Project
  - name: meta([[My Project#Next Actions]]).subpath
    feature: links
    source: meta([[My Project#Next Actions]]).subpath
    value: Next Actions
  - name: meta([[My Project#^9bcbe8]]).subpath
    feature: links
    source: meta([[My Project#^9bcbe8]]).subpath
    value: "9bcbe8"
  - { name: "meta([[My Project]]).subpath", feature: links, source: "meta([[My Project]]).subpath", value: null }
  - { name: "meta([[My Project]]).type", feature: links, source: "meta([[My Project]]).type", value: file }
  - name: meta([[My Project#Next Actions]]).type
    feature: links
    source: meta([[My Project#Next Actions]]).type
    value: header
  - name: meta([[My Project#^9bcbe8]]).type
    feature: links
    source: meta([[My Project#^9bcbe8]]).type
    value: block
