format: 1
defaults:
  feature: equality
  kind: expression
  dataview: { origin: { specification: Dataview's source, version: "0.5.70" } }
  bases: { origin: { specification: Obsidian as recorded or reported } }
  bases-spec: { origin: { specification: Bases Syntax Reference } }
  mdbase: { origin: { specification: mdbase, version: "0.2.1" } }
  silverbullet: { origin: { specification: SilverBullet's source, version: "0.10.4" } }
cases:
  - name: numeric text equals its number
    dataview: { source: '"5" = 5', value: false }
    bases: { source: '"5" == 5', value: true }
    mdbase: { source: '"5" == 5', value: false, origin: model-labelled }
    silverbullet: { source: '"5" = 5', value: true }

  - name: true equals one
    dataview: { source: true = 1, value: false }
    bases: { source: true == 1, value: true }
    mdbase: { source: true == 1, value: false, origin: model-labelled }
    silverbullet: { source: true = 1, value: true }

  - name: texts that differ in case are equal
    dataview: { source: '"Oak" = "oak"', value: false }
    bases: { source: '"Oak" == "oak"', value: false }
    mdbase: { source: '"Oak" == "oak"', value: false }
    silverbullet: { source: '"Oak" = "oak"', value: false }

  - name: lists in another order are equal
    dataview: { source: "[1, 2] = [2, 1]", value: false }
    bases: { source: "[1, 2] == [2, 1]", value: false, origin: model-labelled }
    mdbase: { source: "[1, 2] == [2, 1]", value: false, origin: model-labelled }
    silverbullet: { source: "[1, 2] = [2, 1]", value: true }

  - name: a list equals one of its items
    dataview: { source: "[1, 2] = 2", value: false }
    mdbase: { source: "[1, 2] == 2", value: false, origin: model-labelled }
    silverbullet: { source: "[1, 2] = 2", value: true }

  - name: text contains a part in another case
    dataview: { source: 'contains("Oak", "oak")', value: false }
    bases: { source: '"Oak".contains("oak")', value: true }
    mdbase: { source: '"Oak".contains("oak")', value: false }
    silverbullet: { source: 'contains("Oak", "oak")', value: false }

  - name: text contains the empty text
    dataview: { source: 'contains("oak", "")', value: true }
    bases: { source: '"oak".contains("")', value: false }
    mdbase: { source: '"oak".contains("")', value: true }
    silverbullet: { source: 'contains("oak", "")', value: true }

  - name: a list contains part of an item
    dataview: { source: 'contains(["oak"], "oa")', value: true }
    bases: { source: '["oak"].contains("oa")', value: false }
    mdbase: { source: '["oak"].contains("oa")', value: false }
    silverbullet: { source: '"oa" in ["oak"]', value: false }

  - name: a regex matches in another case
    dataview: { source: 'regextest("oak", "OAK")', value: false }
    bases: { source: /oak/.matches("OAK"), value: false }
    mdbase: { source: '"OAK".matches("oak")', value: false }
    silverbullet: { source: '"OAK" =~ /oak/', value: true }
