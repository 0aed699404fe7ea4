# What `vaultql explain` prints. An example is two lines: what causes the diagnostic, then the way out.
# The tests run each line that starts with `vaultql`, in tests/vault: the first must give the code, the second must not.

# The text of a query

- code: syntax_error
  summary: the text does not follow the dialect's grammar
  explanation: >-
    The caret shows where reading stopped, and the hint says what would fit there. If the query looks right, check
    that it is read in the dialect you mean.
  example: |
    vaultql check 'LIST FROM Projects' --dialect dataview
    vaultql check 'LIST FROM "Projects"' --dialect dataview

- code: unknown_function
  summary: the dialect has no function or method of that name
  explanation: >-
    Each dialect has its own spellings, and the hint gives the nearest. In a base, only the cells that use the formula
    fail; `check` still reports an error.
  example: |
    vaultql check 'LIST WHERE lenght(team) > 2'
    vaultql check 'LIST WHERE length(team) > 2'

- code: wrong_argument_count
  summary: a function is given too few or too many arguments
  explanation: >-
    The message says how many it takes.
  example: |
    vaultql check 'lower()' --dialect dataview --expression
    vaultql check 'lower(title)' --dialect dataview --expression

- code: unknown_variable
  summary: "`value`, `index` or `acc` stands outside the list function that binds it"
  explanation: >-
    These names exist only inside the argument of `map`, `filter` and `reduce`. To read a property of that name, write
    `note.value`.
  example: |
    vaultql check 'value + 1' --dialect bases-spec --expression
    vaultql check 'scores.map(value + 1)' --dialect bases-spec --expression

- code: misplaced_from
  summary: a Dataview `FROM` comes after another clause, or twice
  explanation: >-
    `FROM` stands once, right after the query's type and fields. Join several sources with `and` or `or`.
  example: |
    vaultql check 'LIST WHERE done FROM #project'
    vaultql check 'LIST FROM #project WHERE done'

- code: invalid_date
  summary: a date literal cannot be read
  explanation: >-
    A zone in brackets must be a name from the IANA database.
  example: |
    vaultql check 'date(2025-01-31T10:00:00[Berlin])' --dialect dataview --expression
    vaultql check 'date(2025-01-31T10:00:00[Europe/Berlin])' --dialect dataview --expression

- code: invalid_regex
  summary: a regular expression does not compile
  explanation: >-
    Patterns follow JavaScript's syntax. Put a backslash before a bracket or another sign that is meant literally.
  example: |
    vaultql eval 'regextest("(a", "a")' --dialect dataview
    vaultql eval 'regextest("(a)", "a")' --dialect dataview

- code: dataviewjs
  summary: the text is DataviewJS
  explanation: >-
    A `dataviewjs` block or an inline `$=` is JavaScript, which vaultql neither runs nor translates. Many such scripts
    can be said in Dataview's query language.
  example: |
    vaultql check '$= dv.pages("#book").length' --dialect dataview
    vaultql check 'LIST FROM #book' --dialect dataview

- code: invalid_sort_key
  summary: a SilverBullet sort key holds a query, a page or a template
  explanation: >-
    SilverBullet computes sort keys without waiting for anything, so they cannot read other pages. Sort by an
    attribute, or by an expression over attributes.
  example: |
    vaultql check 'page order by {task}' --dialect silverbullet
    vaultql check 'page order by name' --dialect silverbullet

- code: limit_exceeded
  summary: a query passes a limit on size, nesting or work
  explanation: >-
    The limits keep a mistake from taking all memory or time, and lie well above real use. The message names the one
    that was passed. It stops the query in every dialect.
  example: |
    vaultql eval 'padleft("", 100000000)' --dialect dataview
    vaultql eval 'padleft("", 10)' --dialect dataview

# Bases

- code: invalid_yaml
  summary: a base or an mdbase query is not valid YAML
  explanation: >-
    Most often an expression starts with `!`, a quote or a bracket, or holds `: `, all of which mean something to
    YAML. Put the whole expression in quotes.
  example: |
    vaultql check 'filters: "a" == b' --dialect bases
    vaultql check 'filters: b == "a"' --dialect bases

- code: invalid_shape
  summary: a key of a base holds the wrong kind of value
  explanation: >-
    The YAML is valid, but a list stands where a mapping belongs, or the like. The hint shows the shape that is
    wanted.
  example: |
    vaultql check 'views: table' --dialect bases
    vaultql check 'views: [{type: table}]' --dialect bases

- code: unknown_key
  summary: a key has no meaning here
  explanation: >-
    In a base this is a warning, given only when the key is close to a known one, since plugins add keys of their own.
    In an mdbase query it is an error.
  example: |
    vaultql check '{filter: done, views: [{type: table}]}' --dialect bases
    vaultql check '{filters: done, views: [{type: table}]}' --dialect bases

- code: not_in_obsidian
  summary: Obsidian does not accept this, though the syntax reference or the help has it
  explanation: >-
    The `bases` dialect runs it, but the same text fails or is ignored in Obsidian. The hint gives Obsidian's spelling
    where there is one, and `translate --to bases` rewrites it.
  example: |
    vaultql check '1.isTruthy()' --dialect bases --expression
    vaultql check '(1).isTruthy()' --dialect bases --expression

- code: missing_spaces
  summary: "`bases-spec` wants a space on each side of an arithmetic operator"
  explanation: >-
    The syntax reference demands them. Obsidian, and so `bases`, does not.
  example: |
    vaultql check 'price*2' --dialect bases-spec --expression
    vaultql check 'price * 2' --dialect bases-spec --expression

- code: unknown_formula
  summary: "`formula.name` names no formula of the base"
  explanation: >-
    Its value is null in every row. Define it under `formulas`, or correct the name.
  example: |
    vaultql check '{formulas: {total: a + b}, filters: formula.totl > 1}' --dialect bases
    vaultql check '{formulas: {total: a + b}, filters: formula.total > 1}' --dialect bases

- code: beta_syntax
  summary: a base uses a spelling from Bases' early beta
  explanation: >-
    The first releases of Bases had functions such as `taggedWith` and `inFolder` that took the file as an argument.
    Obsidian now has methods in their place.
  example: |
    vaultql check 'taggedWith(file.file, "project")' --dialect bases --expression
    vaultql check 'file.hasTag("project")' --dialect bases --expression

- code: unknown_field
  summary: "`file.name` and its kin are fixed, and this is none of them"
  explanation: >-
    Reading it fails in every row. Correct the name; a note's own property is `note.name`.
  example: |
    vaultql check 'filters: file.nmae == "a"' --dialect bases
    vaultql check 'filters: file.name == "a"' --dialect bases

- code: circular_formula
  summary: a formula depends on itself
  explanation: >-
    The message lists the cycle. Every formula on it gives an error cell, and the other columns stay.
  example: |
    vaultql check 'formulas: {a: formula.b, b: formula.a}' --dialect bases
    vaultql check 'formulas: {a: formula.b, b: price}' --dialect bases

- code: unknown_summary
  summary: a view names a summary that does not exist
  explanation: >-
    A summary is a built-in one, such as `Sum` or `Average`, or one that the base defines under `summaries`.
  example: |
    vaultql check '{views: [{type: table, summaries: {price: Total}}]}' --dialect bases
    vaultql check '{views: [{type: table, summaries: {price: Sum}}]}' --dialect bases

- code: ignored_sort
  summary: a sort key has no direction that Obsidian knows
  explanation: >-
    Obsidian passes over such a key without a word, and so does vaultql. Write `ASC` or `DESC`.
  example: |
    vaultql check '{views: [{type: table, sort: [{property: due, direction: down}]}]}' --dialect bases
    vaultql check '{views: [{type: table, sort: [{property: due, direction: DESC}]}]}' --dialect bases

- code: invalid_coordinates
  summary: some rows of a map view have no valid place
  explanation: >-
    Coordinates are a list of a latitude and a longitude, or the two as text with a comma between. The rows are left
    off the map and out of GeoJSON.
  example: |
    coordinates: Kyoto
    coordinates: [35.02, 135.76]

# mdbase

- code: invalid_expression
  summary: an mdbase expression does not parse
  explanation: >-
    This is mdbase's name for a syntax error.
  example: |
    vaultql check 'priority >' --dialect mdbase --expression
    vaultql check 'priority > 2' --dialect mdbase --expression

- code: invalid_formula
  summary: a formula is empty or does not parse
  explanation: >-
    Each entry under `formulas` holds one expression, as text.
  example: |
    vaultql check 'formulas: {total: price *}' --dialect mdbase
    vaultql check 'formulas: {total: price * 2}' --dialect mdbase

- code: expression_depth_exceeded
  summary: an mdbase expression nests too deeply
  explanation: >-
    mdbase allows 64 levels of nesting and ten steps through links. Move a part into a formula, or follow fewer links.
  example: |
    where: if(a, if(b, if(c, … 65 levels …)))
    where: a && b && c

- code: non_portable
  summary: an mdbase expression calls an extension function
  explanation: >-
    A function after `ext::` is the host's own, and other implementations lack it. The warning arises only in a
    program that registers one with `Compiler::function`; on the command line the call is an `unknown_function`.
  example: |
    where: ext::sentiment(title) > 0
    where: title.contains("good")

- code: invalid_config
  summary: "`mdbase.yaml` cannot be used"
  explanation: >-
    It must be a YAML mapping with `spec_version`, and its settings must have the types that mdbase gives them. The
    message names the fault.
  example: |
    name: Notes
    spec_version: "0.2.1"

- code: unsupported_version
  summary: "`mdbase.yaml` asks for a version that vaultql does not read"
  explanation: >-
    vaultql reads versions 0.1 and 0.2.
  example: |
    spec_version: "9.0.0"
    spec_version: "0.2.1"

- code: invalid_type_definition
  summary: a file in the types folder is no valid type
  explanation: >-
    A type's frontmatter needs a `name`; its `match` rules must be valid; and a computed field cannot be required,
    generated or have a default.
  example: |
    {fields: {due: {type: date}}}
    {name: task, fields: {due: {type: date}}}

- code: missing_parent_type
  summary: a type extends one that does not exist
  explanation: >-
    `extends` takes the `name` of another file in the types folder.
  example: |
    {name: bug, extends: tsak}
    {name: bug, extends: task}

- code: circular_inheritance
  summary: a type extends itself, directly or through others
  explanation: >-
    Remove one `extends` of the cycle.
  example: |
    {name: task, extends: task}
    {name: task, extends: item}

- code: circular_computed
  summary: a computed field depends on itself
  explanation: >-
    The message lists the cycle. Compute one of its fields from stored ones.
  example: |
    total: {type: number, computed: total + tax}
    total: {type: number, computed: price + tax}

- code: ambiguous_link
  summary: several records have the id that a link names
  explanation: >-
    The link leads nowhere, so what is read through it is null. Give each record its own id, or link by path.
  example: |
    owner: "[[ada]]"
    owner: "[[people/ada]]"

- code: path_traversal
  summary: a link leads out of the collection
  explanation: >-
    Nothing outside the collection is read, so what is read through the link is null.
  example: |
    owner: "[[../../ada]]"
    owner: "[[../people/ada]]"

- code: formula_evaluation_error
  summary: an operation in an mdbase formula failed, and gave null
  explanation: >-
    The message names the cause and the first record. Convert the value, or test its type first.
  example: |
    vaultql run 'query: {formulas: {twice: file.name * 2}}' --dialect mdbase
    vaultql run 'query: {formulas: {twice: file.size * 2}}' --dialect mdbase

# Searches

- code: dangling_operator
  summary: a search operator lacks its term
  explanation: >-
    `OR` and `AND` need a term on each side, and an operator such as `tag:` needs one after it. To search for the word
    itself, quote it.
  example: |
    vaultql check 'soup OR' --dialect search
    vaultql check 'soup OR stew' --dialect search

- code: unbalanced_parens
  summary: a parenthesis or bracket in a search has no partner
  explanation: >-
    Add the partner, or quote the term to search for the character.
  example: |
    vaultql check '(soup OR stew' --dialect search
    vaultql check '(soup OR stew)' --dialect search

- code: unfinished_regex
  summary: a regular expression in a search is not closed
  explanation: >-
    A term that starts with `/` is a pattern up to the next `/`. To search for a slash, quote the term.
  example: |
    vaultql check '/sou+p' --dialect search
    vaultql check '/sou+p/' --dialect search

- code: unknown_operator
  summary: a word before a colon is no operator of Obsidian's search
  explanation: >-
    The term is searched for as text, colon included. Properties are searched as `[name:value]`.
  example: |
    vaultql check 'tags:work' --dialect obsidian-search
    vaultql check 'tag:work' --dialect obsidian-search

- code: typographic_quote
  summary: a search holds a curly quote
  explanation: >-
    Only straight quotes make a phrase. A curly one, as word processors and phones insert, is searched for as a
    character.
  example: |
    vaultql check '“lentil soup”' --dialect search
    vaultql check '"lentil soup"' --dialect search

# Running

- code: type_error
  summary: an operator or a function got a value that it cannot take
  explanation: >-
    What follows depends on the dialect: Dataview drops the row, Bases shows an error cell, and mdbase gives null with
    a warning. A missing property is the usual cause; give it a default, or test for it first.
  example: |
    vaultql eval '1 + null' --dialect dataview
    vaultql eval '1 + default(null, 0)' --dialect dataview

- code: rows_dropped
  summary: some rows failed and left the result
  explanation: >-
    Dataview and Obsidian drop such rows without a word. The warning counts them and gives the first cause. Filter out
    the notes that lack the property, or give it a default.
  example: |
    vaultql run 'TABLE 1 + rating'
    vaultql run 'TABLE 1 + default(rating, 0)'

- code: cell_failed
  summary: some cells of a base hold an error
  explanation: >-
    The rows stay, as in Obsidian, and JSON shows the cells as `$error`. The warning counts them and gives the first
    cause.
  example: |
    vaultql run '{formulas: {n: number(file.name)}, views: [{type: table, order: [formula.n]}]}' --dialect bases
    vaultql run '{formulas: {n: file.name.length}, views: [{type: table, order: [formula.n]}]}' --dialect bases

- code: date_out_of_range
  summary: a computed date lies too far from the present
  explanation: >-
    Dates reach 250,000 years from 1970. A number in the wrong unit is the usual cause.
  example: |
    vaultql eval 'date(today) + dur(9000000 years)' --dialect dataview
    vaultql eval 'date(today) + dur(9 years)' --dialect dataview

- code: missing_file
  summary: a query's source names a file that the vault lacks
  explanation: >-
    The path of `csv()` starts at the note that holds the query, or at the top of the vault. It never leads outside
    the vault.
  example: |
    vaultql run 'TABLE amount FROM csv("costs.csv")'
    vaultql run 'TABLE amount FROM csv("expenses.csv")'

- code: invalid_csv
  summary: a CSV file cannot be read as a table
  explanation: >-
    The message names the file and the line. A quote that is never closed is the usual cause.
  example: |
    Nails,"2 inch,4.50
    Nails,"2 inch",4.50

- code: missing_page
  summary: a SilverBullet query names a page, or a part of one, that does not exist
  explanation: >-
    Page names are paths from the top of the space, without `.md`, and their case matters.
  example: |
    vaultql run 'page render [[template/pge]]' --dialect silverbullet
    vaultql run 'page render [[template/page]]' --dialect silverbullet

# Translation: differences

- code: missing_value
  summary: the translation gives another result where a property is missing
  explanation: >-
    To Dataview a missing value is less than any other; to Bases a comparison with it is neither true nor false. The
    languages also sort it to different ends. A guard is written where one helps, unless `--idiomatic` is given. Test
    for the property first, and the case cannot arise.
  example: |
    vaultql translate 'LIST WHERE due < date(today)' --to bases --idiomatic
    vaultql translate 'LIST WHERE due AND due < date(today)' --to bases --idiomatic

- code: failing_row
  summary: an expression fails in one language and has a value in the other
  explanation: >-
    A row whose filter fails is dropped, and a cell that fails shows an error or nothing. The message gives values for
    which this happens. Rule them out in the original, or accept the warning if no note has them.
  example: |
    vaultql translate 'number(file.name)' --expression --from bases --to dataview
    vaultql translate 'file.size' --expression --from bases --to dataview

- code: text_form
  summary: both languages give text, but not the same text
  explanation: >-
    Each has its own way to write a date, a list or a link as text, and its own edges in the functions of text. The
    message shows both results. State the form that you want, with a format or a separator.
  example: |
    vaultql translate '"Changed " + file.mtime' --expression --from dataview --to bases
    vaultql translate '"Changed " + dateformat(file.mtime, "yyyy-MM-dd")' --expression --from dataview --to bases

- code: value_type
  summary: a value has another type in the translation
  explanation: >-
    The target lacks the type or the conversion: SilverBullet's dates are text, and a file is an object in Dataview but
    a link in Bases. The cell may look the same and yet sort or compare in another way.
  example: |
    vaultql translate 'date(today)' --expression --from dataview --to silverbullet
    vaultql translate 'due < date(today)' --expression --from dataview --to silverbullet

- code: date_arithmetic
  summary: arithmetic on dates or durations gives another result
  explanation: >-
    A month after 31 January is the end of February in Dataview and early March in Bases, and the difference of two
    dates is counted in months and days in one language and in milliseconds in another. Days and weeks agree.
  example: |
    vaultql translate 'due + "1M"' --expression --from bases --to dataview
    vaultql translate 'due + "30d"' --expression --from bases --to dataview

- code: text_match
  summary: a test of text, tags or links holds in only one of the languages
  explanation: >-
    `contains` minds case in Dataview and ignores it in Bases; a search also ignores accents; mdbase minds a tag's case,
    and misses a link in a property that no type declares a link. The message gives an example on which the two part.
    Without `--idiomatic` the test is rewritten where the target has the means.
  example: |
    vaultql translate 'LIST WHERE contains(file.name, "Boat")' --to bases --idiomatic
    vaultql translate 'LIST WHERE icontains(file.name, "Boat")' --to bases --idiomatic

- code: different_value
  summary: the nearest spelling in the target gives another value
  explanation: >-
    The message shows both values and when they arise. Dataview's `file.tags`, for one, also lists the parents of a
    nested tag.
  example: |
    vaultql translate 'budget / rating' --expression --from dataview --to mdbase
    vaultql translate 'budget / 2' --expression --from dataview --to mdbase

- code: text_order
  summary: the languages sort text in different orders
  explanation: >-
    They disagree on case, on accents or on digits: Bases puts `Plan 9` before `Plan 10`, and Dataview after it. The
    same notes are selected, unless a limit cuts the list. Numbers and dates sort alike.
  example: |
    vaultql translate 'LIST SORT file.name' --to bases
    vaultql translate 'LIST SORT file.mtime' --to bases

- code: sort_order
  summary: the target cannot put the rows in the same order
  explanation: >-
    A search cannot sort, most targets cannot sort again after a limit, Bases sorts groups only by their key, and only
    mdbase sorts by an enum's declared order. Values of mixed types also sort differently; with `--vault` that is
    reported only if the notes mix them.
  example: |
    vaultql translate 'LIST LIMIT 5 SORT file.size' --to bases
    vaultql translate 'LIST SORT file.size LIMIT 5' --to bases

- code: inline_field
  summary: notes hold a property as an inline field, which only one of the languages sees
  explanation: >-
    Bases, mdbase and the searches read frontmatter alone. The message counts the notes, and is given only with
    `--vault`. `vaultql migrate --lift-fields` copies such fields into the frontmatter.
  example: |
    rating:: 4 in the body of a note
    rating: 4 in its frontmatter

- code: property_spelling
  summary: notes spell one property in several ways, and only one of the languages finds them all
  explanation: >-
    Dataview reads `Date Added` and `date-added` as one property; other languages read one key. With `--vault` the
    translation uses the commonest spelling, and the message counts the notes that have another.
  example: |
    Date Added: 2026-06-10 in one note, and date-added: 2026-06-11 in another
    Date Added in both

- code: hidden_value
  summary: a property's value does not come from the frontmatter
  explanation: >-
    An mdbase type can give a field a default or compute it, and other languages see only what the note says. The
    message counts the notes, and is given only with `--vault`. Write the value into them.
  example: |
    a note without status, whose type declares status: { type: string, default: open }
    status: open in the note's frontmatter

- code: grouped_rows
  summary: the target shows groups in another shape
  explanation: >-
    A Dataview group is one row of lists and totals. A group of Bases or mdbase is a heading over its rows.
    SilverBullet has no groups, so its rows are only sorted by the key. The same notes are shown.
  example: |
    vaultql translate 'LIST rows.file.link GROUP BY status' --to bases
    vaultql translate 'TABLE status SORT status' --to bases

- code: repeated_rows
  summary: the translation has one row for each note, and the original may have more or fewer
  explanation: >-
    Dataview's `FLATTEN` repeats a note for each item that passes the filters. SilverBullet's `select` drops a row that
    equals an earlier one; select `name` too, and no two rows are equal.
  example: |
    vaultql translate 'page select status limit 5' --from silverbullet --to dataview
    vaultql translate 'page select name, status limit 5' --from silverbullet --to dataview

- code: row_limit
  summary: SilverBullet stops at 1,000 rows, and the other language does not
  explanation: >-
    A SilverBullet query without `limit` has one of 1,000. Give the query a limit of its own.
  example: |
    vaultql translate 'LIST FROM #project' --to silverbullet
    vaultql translate 'LIST FROM #project LIMIT 50' --to silverbullet

- code: attachments
  summary: attachments are rows in only one of the languages
  explanation: >-
    Bases and Obsidian's search list every file, and the others only notes. Into Bases a filter on the extension makes
    up for it, unless `--idiomatic` is given. Out of Bases nothing can; confine the original to notes.
  example: |
    vaultql translate 'filters: file.inFolder("Projects")' --from bases --to dataview
    vaultql translate 'filters: file.inFolder("Projects") && file.ext == "md"' --from bases --to dataview

- code: fixed_columns
  summary: one of the languages shows whole records, and the other chosen columns
  explanation: >-
    mdbase, and SilverBullet without `select`, show every field of a note. Out of them, the translation shows the
    properties that the query names; add the others that you want. Into mdbase, a computed column becomes a formula.
  example: |
    vaultql translate 'page where rating > 3' --from silverbullet --to dataview
    vaultql translate 'page where rating > 3 select name, rating' --from silverbullet --to dataview

- code: decoration_dropped
  summary: something that only decorates the result has no counterpart, and is left out
  explanation: >-
    A summary row, a card's image, a map, a calendar or a template does not change which notes are selected, so the
    rest is translated without it. A search has no columns either.
  example: |
    vaultql translate 'views: [{type: cards, name: All, image: note.cover}]' --from bases --to dataview
    vaultql translate 'views: [{type: table, name: All, order: [cover]}]' --from bases --to dataview

- code: type_rules
  summary: an mdbase type is tested by its name alone
  explanation: >-
    A record can get a type from a `match` rule, which other languages do not know. The translation tests the note's
    `type` or `types`. With `--vault` this is reported only if some record would be left out.
  example: |
    vaultql translate 'query: {types: [task]}' --from mdbase --to bases
    vaultql translate 'query: {where: type == "task"}' --from mdbase --to bases

- code: other_objects
  summary: a SilverBullet tag may select more than pages
  explanation: >-
    Tasks, items and data blocks can have the tag too, and the translation selects only pages. With `--vault` the
    warning goes if only pages have it, and the query is refused if other objects do.
  example: |
    vaultql translate 'project select name' --from silverbullet --to dataview
    vaultql translate 'page where tags = "project" select name' --from silverbullet --to dataview

- code: vault_mismatch
  summary: no difference was foreseen, but on this vault the results differ
  explanation: >-
    With `--vault`, a translation that seems exact is also run beside its original, and is not called exact if they
    part. `--verify` shows the rows. The translator should have named the cause, so please report the query.
  example: |
    translate QUERY --to bases --vault Notes
    translate QUERY --to bases --vault Notes --verify

# Translation: refusals

- code: unsupported_expression
  summary: the target has no way to write an expression
  explanation: >-
    It lacks the function, the field or the operator, and no other spelling comes near. Leave that part out, compute
    it in another way, or keep the query in its language.
  example: |
    vaultql translate 'TABLE hash(status, 1)' --to bases
    vaultql translate 'TABLE status' --to bases

- code: unsupported_step
  summary: a clause would change the rows in a way that the target cannot
  explanation: >-
    Most targets have one row for each file, and filter, sort and limit once, in that order. So a `FLATTEN` of a list,
    a filter after a limit or on groups, and an offset may have no counterpart. The hint says what to do instead.
  example: |
    vaultql translate 'TABLE tag FLATTEN file.etags AS tag' --to bases
    vaultql translate 'TABLE file.etags' --to bases

- code: unsupported_source
  summary: the query's rows are not files
  explanation: >-
    Tasks, list items, other parts of a page and the records of a CSV file cannot be rows in the target. Keep the
    query in its language, or give each such row a note of its own.
  example: |
    vaultql translate 'TASK FROM #project' --to bases
    vaultql translate 'LIST FROM #project' --to bases

# The vault's files

- code: broken_frontmatter
  summary: a note's frontmatter is not valid YAML
  explanation: >-
    The note is still a row, but has no properties. The message gives the line. A value that holds `: ` needs quotes.
  example: |
    title: Soup: a history
    title: "Soup: a history"

- code: guessed_encoding
  summary: a file is not UTF-8
  explanation: >-
    It was read as Windows-1252 or as UTF-16, or its invalid bytes were replaced, so some letters may be wrong. Save
    it as UTF-8.
  example: |
    Menu.md holds the bytes 43 61 66 E9, read as Café
    iconv -f windows-1252 -t utf-8 Menu.md

- code: unreadable_file
  summary: a file or a folder of the vault cannot be read
  explanation: >-
    The query goes on without its contents. Permissions, a symbolic link that leads nowhere and a name that is not
    Unicode are the usual causes.
  example: |
    --w------- Private.md
    chmod u+r Private.md

- code: file_too_large
  summary: a file is larger than 16 MiB
  explanation: >-
    It is treated as empty. Split it, or move it into a folder whose name starts with a dot.
  example: |
    Export.md (40 MiB)
    mv Export.md .archive/

- code: nesting_too_deep
  summary: a note nests quotes or lists more than 200 deep
  explanation: >-
    The line is read as plain text, so a task or a field on it may be missed.
  example: |
    > > > … 201 levels … - [ ] Call Ada
    > - [ ] Call Ada

- code: duplicate_path
  summary: two files have names that differ only in how accents are stored
  explanation: >-
    Links cannot tell them apart, so the second is skipped. This comes from syncing between macOS and other systems.
    Rename or remove one.
  example: |
    Café.md (with é) and Café.md (with e and a combining accent)
    Café.md and Café 2.md

- code: outside_vault
  summary: a symbolic link leads out of the vault
  explanation: >-
    It is skipped, since a query never reads outside the vault. Copy the files in, or name a folder that holds both as
    the vault.
  example: |
    ln -s ../Shared Shared
    cp -r ../Shared Shared

- code: symlink_loop
  summary: a symbolic link leads back to itself or to a folder that holds it
  explanation: >-
    It is skipped, and each file is still read once.
  example: |
    ln -s .. Projects/All
    rm Projects/All

- code: symlinks_too_deep
  summary: a folder lies behind more than three symbolic links
  explanation: >-
    The last link is skipped, since links to folders of links multiply the paths to each file. Link to the folder
    directly.
  example: |
    A/b -> B, B/c -> C, C/d -> D, D/e -> E
    A/e -> E

- code: broken_config
  summary: a settings file of the vault cannot be read
  explanation: >-
    It is ignored, so a search for `bookmarked` finds nothing. The message names the file and the fault.
  example: |
    .obsidian/bookmarks.json: {"items": [
    .obsidian/bookmarks.json: {"items": []}

# The command line

- code: wrong_usage
  summary: the command line is incomplete or holds something unknown
  explanation: >-
    `vaultql help COMMAND` lists a command's options, with examples. The exit status is 2.
  example: |
    vaultql run --dialect dataview
    vaultql run LIST --dialect dataview

- code: ambiguous_dialect
  summary: the text fits more than one dialect
  explanation: >-
    The dialects look alike and mean different things, so vaultql does not guess. Name one with `--dialect`, or with
    `--from` when translating.
  example: |
    vaultql eval '1 + 1'
    vaultql eval '1 + 1' --dialect bases

- code: unknown_dialect
  summary: the text compiles in no dialect, or a name is no dialect's
  explanation: >-
    Name the dialect that you mean to see its error. The names are bases, bases-spec, mdbase, dataview, silverbullet,
    search and obsidian-search.
  example: |
    vaultql eval '1 +'
    vaultql eval '1 +' --dialect dataview

- code: unknown_view
  summary: "`--view` names no view of the base"
  explanation: >-
    Names must match exactly. The hint gives the nearest, or lists them all.
  example: |
    vaultql run '{views: [{type: table, name: All}]}' --dialect bases --view Al
    vaultql run '{views: [{type: table, name: All}]}' --dialect bases --view All

- code: unreadable_path
  summary: a file, a vault or a note that the command names cannot be read
  explanation: >-
    `--file` and `--vault` are paths on disk. `--this` and `--note` are paths inside the vault, with or without `.md`.
  example: |
    vaultql run LIST --this Overview.txt
    vaultql run LIST --this Home.md

- code: unwritable_path
  summary: the output cannot be written
  explanation: >-
    The message gives the system's reason, such as a full disk or missing permission.
  example: |
    vaultql man --out Home.md/man
    vaultql man translate

- code: invalid_time
  summary: "`--now` is no time"
  explanation: >-
    Write a day, or a day and a wall time in the zone, in ISO 8601.
  example: |
    vaultql run LIST --now 10.6.2026
    vaultql run LIST --now 2026-06-10T09:30:00

- code: invalid_zone
  summary: "`--tz` is no time zone"
  explanation: >-
    Write a name from the IANA database.
  example: |
    vaultql run LIST --tz Berlin
    vaultql run LIST --tz Europe/Berlin

- code: not_a_map
  summary: "`--format geojson` was asked of a result that is no map"
  explanation: >-
    Only a base's view with `type: map` says which property holds the coordinates.
  example: |
    vaultql run LIST --format geojson
    vaultql run 'views: [{type: map, coordinates: note.place}]' --dialect bases --format geojson

- code: not_exact
  summary: "`--strict` met a translation that differs"
  explanation: >-
    The translation is still printed, and the warnings before this error say where it differs. With `--vault`,
    differences that cannot arise in your notes are left out.
  example: |
    translate --strict: fidelity differs, exit status 1
    translate --strict --vault DIR: exit status 0 if no note can tell them apart

- code: verify_mismatch
  summary: "`--verify` found that the translation gives another result"
  explanation: >-
    The rows that differ are listed, and the warnings before this error usually say why. The exit status is 1.
  example: |
    Draft.md  only original  Draft  null
    Draft.md is a row of the original, and not of the translation

- code: verify_failed
  summary: "`--verify` could not run the query or its translation"
  explanation: >-
    The message gives the cause. Run each on its own to see the place.
  example: |
    vaultql translate '1 + null' --expression --from dataview --to dataview --verify
    vaultql translate '1 + 1' --expression --from dataview --to dataview --verify

# A whole vault

- code: unknown_property
  summary: a query reads a property that no note has
  explanation: >-
    It is empty in every row. The hint gives the near name, or says that the name exists only as an inline field,
    which Bases does not see.
  example: |
    LIST WHERE stauts = "open"
    LIST WHERE status = "open"

- code: unknown_tag
  summary: a query selects a tag that no note has
  explanation: >-
    It selects nothing. A tag that is excluded is reported only if the vault has a near one.
  example: |
    LIST FROM #projcet
    LIST FROM #project

- code: unknown_folder
  summary: a query selects a folder that holds no file
  explanation: >-
    A folder's path starts at the top of the vault, and in Dataview does not end in a slash.
  example: |
    LIST FROM "Projects/"
    LIST FROM "Projects"

- code: missing_base
  summary: a note embeds a base that the vault does not have
  explanation: >-
    The file was renamed or removed, or the name is mistyped.
  example: |
    ![[Book.base]]
    ![[Books.base]]

- code: missing_view
  summary: an embed names a view that its base does not have
  explanation: >-
    The text after `#` must be the `name` of a view. The hint gives the near one, or all of them.
  example: |
    ![[Books.base#Unraed]]
    ![[Books.base#Unread]]

- code: faulty_base
  summary: an embedded base does not compile or cannot be read
  explanation: >-
    The embed stays as it is. Checking the base shows the place of the fault.
  example: |
    Home.md embeds Books.base, whose YAML is broken
    check --file Books.base

- code: selects_missing
  summary: a comparison also selects the notes that lack the value
  explanation: >-
    In Dataview null is below every value, so an undated note is before every date. Any other test of the same field
    in the query's filters counts as a guard.
  example: |
    LIST WHERE due < date(today)
    LIST WHERE due != null AND due < date(today)

- code: mixed_and_or
  summary: AND follows OR without parentheses
  explanation: >-
    Dataview gives both one precedence and reads from the left, unlike most languages.
  example: |
    LIST WHERE urgent OR starred AND !done
    LIST WHERE urgent OR (starred AND !done)

- code: wrong_date_tokens
  summary: a date's format has another library's tokens
  explanation: >-
    Dataview formats with Luxon (`yyyy-MM-dd`) and Bases with Moment (`YYYY-MM-DD`). In both, `MM` is the month and
    `mm` the minute.
  example: |
    dateformat(due, "YYYY-MM-DD")
    dateformat(due, "yyyy-MM-dd")

- code: not_a_date
  summary: what looks like a date in a comparison is text or a subtraction
  explanation: >-
    Without quotes, 2025-01-31 is 1993. With them it is text, which Dataview puts after every date.
  example: |
    LIST WHERE due > 2025-01-31
    LIST WHERE due > date("2025-01-31")

- code: no_counterpart
  summary: the target dialect has no inline queries or no query files
  explanation: >-
    `migrate` leaves it as it is. In Bases, a formula in a view of the one note comes nearest to an inline query.
  example: |
    `= this.due - date(today)`
    a base with the filter `file.path == this.file.path` and the formula `due - today()`

- code: no_room
  summary: the new text cannot stand where the query does
  explanation: >-
    A table's cell holds neither a block nor another table, and a comment cannot hold the marks that end it.
  example: |
    | ![[Books.base]] |
    ![[Books.base]] on a line of its own

- code: field_conflict
  summary: an inline field is not lifted into frontmatter
  explanation: >-
    The note has a property of that name with another value, or its frontmatter is broken or written between braces.
    The note keeps what it has.
  example: |
    rating: 3 in the frontmatter, and rating:: 4 in the body
    keep one of the two, and migrate again

- code: changed_by_lift
  summary: lifting changes the result of a query that stays in Dataview
  explanation: >-
    Dataview makes a list of a value that is both a property and an inline field. Remove the inline fields once they
    are lifted, or migrate without `--lift-fields`.
  example: |
    with mood: 4 and mood:: 4, `= this.mood` shows 4, 4
    with mood: 4 alone, it shows 4

- code: changes_file_times
  summary: queries read times or sizes that a migration changes
  explanation: >-
    A note that is written has a new size and modification time, and on Linux a new creation time. Translations are
    verified with the old ones.
  example: |
    LIST SORT file.ctime
    LIST SORT created

# The conformance suite

- code: invalid_corpus
  summary: a file of a corpus, or a list of known failures, breaks its format
  explanation: >-
    The message names the file and the line. No case runs until every file is read, so that a mistyped key cannot pass
    for a case that holds.
  example: |
    { name: a sum, source: 1 + 1, valeu: 2 }
    { name: a sum, source: 1 + 1, value: 2 }

- code: no_cases
  summary: the corpus is empty, or no case fits the filters
  explanation: >-
    A run of nothing would look like a clean one. The matrix of a run without filters lists the features and dialects.
  example: |
    conformance CORPUS --feature date
    conformance CORPUS --feature dates
