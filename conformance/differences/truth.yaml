format: 1
defaults:
  feature: truth
  kind: expression
  dataview: { origin: { specification: Dataview's source, version: "0.5.70" } }
  bases: { origin: { specification: Obsidian as recorded or reported } }
  bases-spec: { origin: { specification: Bases Syntax Reference } }
  mdbase: { origin: { specification: mdbase, version: "0.2.1" } }
  silverbullet: { origin: { specification: SilverBullet's source, version: "0.10.4" } }
cases:
  - name: the empty list as a condition
    dataview: { source: 'choice([] or false, "yes", "no")', value: "no" }
    bases: { source: 'if([], "yes", "no")', value: "no" }
    bases-spec: { source: 'if([], "yes", "no")', value: "no" }
    mdbase: { source: 'if([], "yes", "no")', value: "no" }
    silverbullet: { source: '[] ? "yes" : "no"', value: "yes" }

  - name: zero as a condition
    dataview: { source: 'choice(0, "yes", "no")', value: "no" }
    bases: { source: 'if(0, "yes", "no")', value: "no" }
    bases-spec: { source: 'if(0, "yes", "no")', value: "no" }
    mdbase: { source: 'if(0, "yes", "no")', value: "no" }
    silverbullet: { source: '0 ? "yes" : "no"', value: "no" }

  - name: the first instant of 1970 as a condition
    dataview: { source: 'choice(date("1970-01-01"), "yes", "no")', value: "no" }
    bases-spec: { source: 'if(date("1970-01-01"), "yes", "no")', value: "yes" }

  - name: the result of or
    dataview: { source: '"" or "spare"', value: true }
    bases: { source: '"" || "spare"', value: true }
    mdbase: { source: '"" || "spare"', value: spare }
    silverbullet: { source: '"" or "spare"', value: spare }

  - name: the result of and
    dataview: { source: '"a" and 0', value: false }
    bases: { source: '"a" && 0', value: false }
    mdbase: { source: '"a" && 0', value: 0 }
    silverbullet: { source: '"a" and 0', value: 0 }

  - name: or before and, without parentheses
    dataview: { source: true or true and false, value: false }
    bases-spec: { source: true || true && false, value: true }
    mdbase: { source: true || true && false, value: true }
    silverbullet: { source: true or true and false, value: true }

  - name: not of a missing property
    note: { title: Draft }
    dataview: { source: "!absent", value: true }
    bases: { source: "!absent", value: true, origin: model-labelled }
    bases-spec: { source: "!absent", value: true }
    silverbullet: { source: not absent, value: true }
