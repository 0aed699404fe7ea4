# For each dialect, rules from which random queries are made, starting at `query`. `$name` is a hole for that rule.
# The properties are those of vaults.rs.

dataview:
  query:
    - LIST$from WHERE $test$sort$limit
    - TABLE $value$from$sort$limit
    - TABLE WITHOUT ID file.link, $value AS "Shown"$from WHERE $test
    - TABLE x$from FLATTEN $number AS x WHERE x $compare $number$limit
  from: ["", ' FROM "Books"', " FROM #book", " FROM $source"]
  source: ['"Work"', "-#book", '-"Books"', "[[Alpha]]", '"Books" and #book', '"Work" or #book']
  sort: ["", " SORT $key", " SORT $key DESC", " SORT $key DESC, $key"]
  key: [rating, due, status, done, file.name, $number, $date]
  limit: ["", "", " LIMIT 3"]
  value: [$number, $text, $date, $list, $test]
  compare: ["=", "!=", "<", "<=", ">", ">="]
  test:
    - done
    - rating
    - status
    - rating < 3
    - due <= date(today)
    - status != "open"
    - lead = [[Alpha]]
    - contains(genres, "open")
    - due = null
    - $number $compare $number
    - $text $compare $text
    - $date $compare $date
    - ($test AND $test)
    - ($test OR $test)
    - "!($test)"
    - contains($text, "open")
    - icontains($text, "Open")
    - econtains($list, "open")
    - startswith($text, "o")
    - endswith($text, "n")
    - regextest("^o.e", $text)
    - any(scores, (x) => x > $number)
    - all(scores, (x) => x > $number)
    - none(scores, (x) => x = $number)
    - contains($list, $text)
    - contains($text, $text)
    - containsword($text, "open")
    - regexmatch("o.*", $text)
    - typeof($number) = "number"
    - ($date - $date) > dur(1 day)
    - contains(file.outlinks, [[Alpha]])
    - contains(file.tags, "#book")
    - lead.rating > $number
  number:
    - rating
    - pages
    - "0"
    - "2"
    - "2.5"
    - sum(scores)
    - max(scores)
    - due.year
    - ($number + $number)
    - ($number - $number)
    - ($number * $number)
    - ($number / $number)
    - ($number % 2)
    - round($number)
    - round($number, 1)
    - floor($number)
    - min($number, $number)
    - default($number, 0)
    - length($list)
    - choice($test, $number, $number)
    - ($date - $date).days
    - ($date).month
    - ($date).weekday
    - average(scores)
    - scores[0]
    - length($text)
    - ceil($number)
    - trunc($number)
    - number(string($number))
  text:
    - status
    - author
    - file.name
    - file.folder
    - '"open"'
    - '""'
    - lower($text)
    - upper($text)
    - ($text + "!")
    - replace($text, "o", "0")
    - substring($text, 0, 2)
    - default($text, "none")
    - join($list, "-")
    - join(lower($list), "-")
    - string($number)
    - dateformat($date, "yyyy-MM")
    - choice($test, $text, $text)
    - ($text + $number)
    - regexreplace($text, "[aeiou]", "_")
    - padleft($text, 6, "0")
    - truncate($text, 5)
    - genres[0]
  date:
    - due
    - start
    - date(today)
    - date(sow)
    - date(eom)
    - date(2026-06-09)
    - ($date + dur(1 day))
    - ($date - dur(2 weeks))
    - ($date + dur(1 month))
    - striptime($date)
    - default($date, date(today))
  list:
    - genres
    - reverse($list)
    - sort($list)
    - unique($list)
    - filter($list, (x) => x != "open")
    - map($list, (x) => upper(x))
    - split($text, " ")
    - slice($list, 1)
    - nonnull($list)
    - list($text, $text)

bases: &bases
  query:
    - |
      filters: >-
        $test
      views:
        - { type: table, name: All, order: [file.name]$sort$limit }
    - |
      filters:
        and:
          - file.ext == "md"
          - >-
            $test
      views:
        - { type: table, name: All, order: [file.name, rating]$sort$limit }
    - |
      filters: file.ext == "md"
      formulas:
        shown: >-
          $value
      views:
        - { type: table, name: All, order: [file.name, formula.shown]$sort$limit }
    - |
      filters:
        and:
          - file.hasTag("book")
          - not:
              - >-
                $test
      formulas:
        key: >-
          $number
      views:
        - { type: list, name: All, order: [file.name], sort: [{ property: formula.key, direction: $direction }] }
  sort: ["", ", sort: [{ property: $key, direction: $direction }]"]
  key: [rating, due, status, done, file.name]
  direction: [ASC, DESC]
  limit: ["", "", ", limit: 3"]
  value: [$number, $text, $date, $list, $test]
  compare: ["==", "!=", "<", "<=", ">", ">="]
  test:
    - done
    - rating
    - status.isEmpty()
    - rating < 3
    - due <= today()
    - status != "open"
    - lead == link("Alpha")
    - file.hasTag("book")
    - file.inFolder("Books")
    - file.hasProperty("due")
    - due == null
    - $number $compare $number
    - $text $compare $text
    - $date $compare $date
    - ($test && $test)
    - ($test || $test)
    - "!($test)"
    - $text.contains("open")
    - $list.contains("open")
    - $list.containsAny("done", "Open")
    - $list.isEmpty()
    - $text.startsWith("o")
    - $text.endsWith("n")
    - /^o.e/.matches($text)
    - $text.contains($text)
    - $list.contains($text)
    - $list.containsAll("done", "open")
    - ($number).isType("number")
    - file.hasLink("Alpha")
    - lead.asFile().properties.rating > $number
  number:
    - rating
    - pages
    - "0"
    - "2"
    - "2.5"
    - scores.reduce(acc + value, 0)
    - due.year
    - ($number + $number)
    - ($number - $number)
    - ($number * $number)
    - ($number / $number)
    - ($number % 2)
    - ($number).round()
    - ($number).floor()
    - ($number).abs()
    - min($number, $number)
    - $list.length
    - if($test, $number, $number)
    - ($date - $date).days
    - $date.month
    - scores[0]
    - $text.length
    - ($number).ceil()
    - ($number).round(1)
  text:
    - status
    - author
    - file.basename
    - file.folder
    - '"open"'
    - '""'
    - $text.lower()
    - $text.trim()
    - ($text + "!")
    - $text.replace("o", "0")
    - $text.slice(0, 2)
    - $list.join("-")
    - ($number).toString()
    - $date.format("YYYY-MM")
    - if($test, $text, $text)
    - ($text + $number)
    - $text.replace(/[aeiou]/g, "_")
    - $text.title()
    - ($number).toFixed(1)
    - genres[0]
  date:
    - due
    - start
    - today()
    - date("2026-06-09")
    - ($date + "1d")
    - ($date - "2w")
    - ($date + "1M")
    - $date.date()
  list:
    - genres
    - $list.reverse()
    - $list.sort()
    - $list.unique()
    - $list.filter(value != "open")
    - $list.map(value.lower())
    - $text.split(" ")
    - $list.slice(1)
    - list($text)

bases-spec: *bases

mdbase:
  query:
    - |
      query:
        where: >-
          $test
        $rest
    - |
      query:
        folder: Books
        formulas:
          shown: >-
            $value
        $rest
  rest: ["", "limit: 3", "order_by: [{ field: $key, direction: $direction }]"]
  key: [rating, due, status, done, file.path]
  direction: [asc, desc]
  value: [$number, $text, $list, $test]
  compare: ["==", "!=", "<", "<=", ">", ">="]
  test:
    - done
    - rating < 3
    - status != "open"
    - status.isEmpty()
    - exists(due)
    - due == null
    - file.hasTag("book")
    - file.inFolder("Books")
    - $number $compare $number
    - $text $compare $text
    - $date $compare $date
    - ($test && $test)
    - ($test || $test)
    - "!($test)"
    - $text.contains("open")
    - $list.contains("open")
    - $text.startsWith("o")
    - $text.matches("^o.e")
  number:
    - rating
    - pages
    - "0"
    - "2"
    - "2.5"
    - ($number + $number)
    - ($number - $number)
    - ($number * $number)
    - ($number / $number)
    - ($number ?? 0)
    - $list.length
    - if($test, $number, $number)
  text:
    - status
    - author
    - file.basename
    - '"open"'
    - $text.lower()
    - $text.trim()
    - ($text + "!")
    - $text.slice(0, 2)
    - default($text, "none")
    - $list.join("-")
  date: [date(due), date(start), today(), date("2026-06-09"), ($date + "1d"), ($date + "1M")]
  list: [genres, $list.reverse(), $list.unique(), $list.filter(value != "open"), $text.split(" ")]

silverbullet:
  query:
    - $source where $test$sort select name limit $count
    - $source$sort select name, $value as shown limit $count
    - $source where $test
  source: [page, page, book]
  sort: ["", " order by $key", " order by $key desc"]
  key: [rating, due, status, name]
  count: ["3", "100"]
  value: [$number, $text, $test]
  compare: ["=", "!=", "<", "<=", ">", ">="]
  test:
    - done
    - rating < 3
    - status != "open"
    - genres = "open"
    - tags = "book"
    - due <= today()
    - due > "2026-06-09"
    - due = null
    - $number $compare $number
    - $text $compare $text
    - ($test and $test)
    - ($test or $test)
    - (not ($test))
    - $text in ["open", "done"]
    - $text =~ /^o.e/
    - $text !=~ /open/
  number:
    - rating
    - pages
    - "0"
    - "2"
    - count(genres)
    - ($number + $number)
    - ($number - $number)
    - ($number * $number)
    - ($number / $number)
    - "($test ? $number : $number)"
  text: [status, author, name, '"open"', ($text + "!"), 'replace($text, "o", "0")']

search:
  query: [$test]
  test:
    - status:open
    - status:"on hold"
    - status:any
    - "status:"
    - rating:2
    - done:true
    - genres:open
    - tag:book
    - path:Books
    - file:item
    - content:question
    - alpha
    - $test $test
    - ($test OR $test)
    - -($test)

obsidian-search:
  query: [$test]
  test:
    - "[status]"
    - "[status:open]"
    - '[status:"on hold"]'
    - "[rating:>2]"
    - "[done:true]"
    - "[genres:open]"
    - tag:#book
    - path:Books
    - file:item
    - match-case:Open
    - question
    - $test $test
    - ($test OR $test)
    - -($test)
