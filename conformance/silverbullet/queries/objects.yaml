format: 1
defaults:
  dialect: silverbullet
  feature: blocks
  origin: { engine: SilverBullet, version: "0.10.4" }
  vault: space
cases:
  - name: header all
    source: header select name, level
    paths:
      [Books/Amber Tide.md, Books/Amber Tide.md, Books/Brass Orchard.md, Books/Copper Winter.md, Books/Étude in Fog.md,
       Books/Étude in Fog.md, Data/Crew.md, Data/Pantry.md, Projects.md, Projects/Almanac.md, Projects/Almanac.md,
       Projects/Almanac.md, Projects/Ferry Map.md, Projects/Ferry Map.md, Projects/Lighthouse.md,
       Projects/Lighthouse.md, Projects/Lighthouse.md]
    columns: [name, level]
    rows:
      [[Amber Tide, 1], [Quotes, 2], [Brass Orchard, 1], [Copper Winter, 1], [Étude 🎻 in Fog, 1], [Après, 2], [Crew, 1],
       [Pantry, 1], [Projects, 1], [Almanac, 1], [Tasks, 2], [Notes, 2], [Ferry Map, 1], [Routes, 3], [Lighthouse, 1],
       [Budget, 2], [Steps, 2]]
  - name: header level
    source: header where level > 1 and page =~ /^Projects/ select ref, tags, itags
    paths:
      [Projects/Almanac.md, Projects/Almanac.md, Projects/Ferry Map.md, Projects/Lighthouse.md, Projects/Lighthouse.md]
    columns: [ref, tags, itags]
    rows:
      [[Projects/Almanac#Tasks@134, [planning], null], [Projects/Almanac#Notes@420, [], null],
       [Projects/Ferry Map#Routes@192, [], null], [Projects/Lighthouse#Budget@145, [], null],
       [Projects/Lighthouse#Steps@177, [], null]]
  - name: header utf16 position
    source: header where page = "Books/Étude in Fog" select name, pos
    paths: [Books/Étude in Fog.md, Books/Étude in Fog.md]
    columns: [name, pos]
    rows: [[Étude 🎻 in Fog, 150], [Après, 187]]
  - name: paragraph all
    source: paragraph select text
    paths:
      [Books/Amber Tide.md, Books/Brass Orchard.md, Books/Dust Atlas.md, Books/eel weather.md, Books/Étude in Fog.md,
       Data/Pantry.md, Inbox.md, Inbox.md, Journal/2026-06-08.md, Journal/2026-06-09.md, Journal/2026-06-10.md,
       Journal/2026-06-10.md, People/Ana Quill.md, People/Tomas Reel.md, People/Zoë Adler.md, Projects/Almanac.md,
       Projects/Ferry Map.md, Projects/Ferry Map.md, Projects/Lighthouse.md, Projects/Lighthouse.md,
       Projects/Old Well.md, Sample.md, internal/test page.md]
    columns: [text]
    rows:
      - ["A harbour mystery, lent by [[People/Tomas Reel]]."]
      - ["The sequel is [[Books/Copper Winter|the winter one]]."]
      - [Maps of places that dried out.]
      - ["Short poems, mostly damp."]
      - [Résumé to follow.]
      - [A second table follows.]
      - [Loose ends go here. $loose]
      - ["See [[Someday]] and [[Projects/Lighthouse#Budget]]."]
      - ["Rain all day. Met [[People/Ana Quill]]."]
      - ["Walked to the point and back. #walk [km: 8.5]"]
      - [A slow start.]
      - [Quoted thought about ferries.]
      - ["Edits [[Projects/Almanac]]."]
      - ["Keeps the light. Photo notes in [the list](../files/kit.txt)."]
      - [Reads faster than anyone.]
      - [The yearly booklet.]
      - ["Waiting for the new timetable. #blocked"]
      - ["Second paragraph,\non two lines."]
      - [Repairs before autumn. $summary]
      - [Glass is most of it.]
      - [Capped and closed.]
      - ["Values of every type. [inline: 42]"]
      - ["A greeting for {{.}}."]
  - name: paragraph attribute
    source: paragraph where km select text, km, tags, itags, pos
    paths: [Journal/2026-06-09.md]
    columns: [text, km, tags, itags, pos]
    rows: [["Walked to the point and back. #walk [km: 8.5]", 8.5, [walk], [paragraph, journal, walk], 60]]
  - name: paragraph search
    source: paragraph where contains(text, "the") and itags = "book" select ref
    paths: [Books/Brass Orchard.md]
    columns: [ref]
    rows: [[Books/Brass Orchard@191]]
  - name: link all
    feature: links
    source: link select page, toPage, toFile, alias
    paths:
      [Books/Amber Tide.md, Books/Brass Orchard.md, Books/Étude in Fog.md, Inbox.md, Inbox.md, Journal/2026-06-08.md,
       People/Ana Quill.md, People/Tomas Reel.md, People/Tomas Reel.md, Projects.md, Projects.md, Projects.md,
       Projects/Ferry Map.md, Projects/Lighthouse.md]
    columns: [page, toPage, toFile, alias]
    rows:
      - [Books/Amber Tide, People/Tomas Reel, null, null]
      - [Books/Brass Orchard, Books/Copper Winter, null, the winter one]
      - [Books/Étude in Fog, People/Zoë Adler, null, null]
      - [Inbox, Someday, null, null]
      - [Inbox, Projects/Lighthouse, null, null]
      - [Journal/2026-06-08, People/Ana Quill, null, null]
      - [People/Ana Quill, Projects/Almanac, null, null]
      - [People/Tomas Reel, People/Ana Quill, null, null]
      - [People/Tomas Reel, null, files/kit.txt, the list]
      - [Projects, Projects/Almanac, null, null]
      - [Projects, Projects/Ferry Map, null, the map]
      - [Projects, Projects/Lighthouse, null, Lighthouse]
      - [Projects/Ferry Map, Gull Island, null, null]
      - [Projects/Lighthouse, People/Ana Quill, null, null]
  - name: link backlinks
    feature: links
    source: link where toPage = "People/Ana Quill" select ref, pos, asTemplate
    paths: [Journal/2026-06-08.md, People/Tomas Reel.md, Projects/Lighthouse.md]
    columns: [ref, pos, asTemplate]
    rows: [[Journal/2026-06-08@79, 79, false], [People/Tomas Reel@87, 87, false], [Projects/Lighthouse@292, 292, false]]
  - name: link broken
    feature: links
    source: link where toPage and not pageExists(toPage) select toPage
    paths: [Inbox.md, Projects/Ferry Map.md]
    columns: [toPage]
    rows: [[Someday], [Gull Island]]
  - name: link aspiring
    feature: links
    source: aspiring-page select name, pos
    paths: [Inbox.md, Projects/Ferry Map.md, Projects/Ferry Map.md]
    columns: [name, pos]
    rows: [[Someday, 258], [Gull Island, 221], [Gull Island, 253]]
  - name: tag names
    feature: tags
    source: tag order by name select name
    paths:
      [Projects/Old Well.md, Projects/Ferry Map.md, Books/Amber Tide.md, Data/Crew.md, Sample.md, Books/Amber Tide.md,
       Books/Amber Tide.md, Inbox.md, Projects.md, Journal/2026-06-08.md, Projects.md, People/Tomas Reel.md,
       Data/Crew.md, Books/eel weather.md, Projects/Almanac.md, Books/Amber Tide.md, Books/Copper Winter.md,
       Books/Dust Atlas.md, Projects/Almanac.md, Sample.md, Projects/Almanac.md, Projects/Almanac.md,
       Journal/2026-06-09.md, Inbox.md, Projects/Ferry Map.md]
    columns: [name]
    rows:
      [[archive], [blocked], [book], [data], [demo], [favourite], [fiction], [idea], [index], [journal], [meta],
       [neighbour], [person], [poetry], [project], [quote], [reading], [reference], [research], [sample], [supplies],
       [urgent], [walk], [work], [work/maps]]
  - name: tag in page
    feature: tags
    source: tag where page = "Projects/Almanac" order by name, parent select name, parent, ref
    paths:
      [Projects/Almanac.md, Projects/Almanac.md, Projects/Almanac.md, Projects/Almanac.md, Projects/Almanac.md,
       Projects/Almanac.md]
    columns: [name, parent, ref]
    rows:
      [[project, page, "project:page"], [research, task, "research:task"], [supplies, item, "supplies:item"],
       [urgent, task, "urgent:task"], [work, page, "work:page"], [work, task, "work:task"]]
  - name: tag parents
    feature: tags
    source: tag where parent != "page" order by page, name select name, parent
    paths:
      [Books/Amber Tide.md, Books/Amber Tide.md, Books/Copper Winter.md, Data/Crew.md, Data/Crew.md, Inbox.md, Inbox.md,
       Projects/Almanac.md, Projects/Almanac.md, Projects/Almanac.md]
    columns: [name, parent]
    rows:
      [[favourite, item], [quote, item], [reading, task], [data, data], [person, data], [idea, item], [work, task],
       [research, task], [supplies, item], [urgent, task]]
  - name: table rows
    source: table where item select item, unit_price, in_stock, note, tags
    paths: [Data/Pantry.md, Data/Pantry.md, Data/Pantry.md]
    columns: [item, unit_price, in_stock, note, tags]
    rows: [[Rice, "3", "12", long grain, []], [Tea, "10", "2", smoky, [restock]], [Lentils, "2.5", "0", red, [restock]]]
  - name: table positions
    source: table select tableref, ref, pos
    paths: [Data/Pantry.md, Data/Pantry.md, Data/Pantry.md, Data/Pantry.md, Data/Pantry.md]
    columns: [tableref, ref, pos]
    rows:
      [[Data/Pantry@10, Data/Pantry@76, 76], [Data/Pantry@10, Data/Pantry@107, 107],
       [Data/Pantry@10, Data/Pantry@141, 141], [Data/Pantry@204, Data/Pantry@237, 237],
       [Data/Pantry@204, Data/Pantry@251, 251]]
  - name: table cells compare as numbers
    source: table where unit_price > 2.75 select item
    paths: [Data/Pantry.md, Data/Pantry.md]
    columns: [item]
    rows: [[Rice], [Tea]]
  - name: table cells sort as text
    source: table where item order by unit_price select item, unit_price
    paths: [Data/Pantry.md, Data/Pantry.md, Data/Pantry.md]
    columns: [item, unit_price]
    rows: [[Tea, "10"], [Lentils, "2.5"], [Rice, "3"]]
  - name: table cells add as text
    source: table where shelf select height + 1 as joined, height * 1 + 1 as added
    paths: [Data/Pantry.md, Data/Pantry.md]
    columns: [joined, added]
    rows: [["1801", 181], ["201", 21]]
  - name: data block
    source: data select name, length, bought, berth
    paths: [Data/Crew.md, Data/Crew.md]
    columns: [name, length, bought, berth]
    rows: [[dinghy, 3.2, "2024-04-09", null], [ketch, 11, null, { pier: C, slot: 14 }]]
  - name: data positions
    source: data select ref, pos, tag, tags, itags
    paths: [Data/Crew.md, Data/Crew.md]
    columns: [ref, pos, tag, tags, itags]
    rows: [[Data/Crew@85, 85, data, null, [data]], [Data/Crew@86, 86, data, null, [data]]]
  - name: data nested
    source: data where berth.pier = "C" select name
    paths: [Data/Crew.md]
    columns: [name]
    rows: [[ketch]]
  - name: data anchors
    source: anchor select name, ref, pos
    paths: [Inbox.md, Projects/Lighthouse.md]
    columns: [name, ref, pos]
    rows: [[loose, Inbox$loose, 20], [summary, Projects/Lighthouse$summary, 135]]
  - name: data attachments
    source: attachment select name, size, tag
    paths: [files/kit.txt]
    columns: [name, size, tag]
    rows: [[files/kit.txt, 10, attachment]]
