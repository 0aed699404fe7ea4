format: 1
defaults:
  dialect: dataview
  feature: links
  origin: { engine: Dataview, version: "0.5.70" }
  vault: atlas
cases:
  - name: fields of a linked author
    source: TABLE author.city, author.birthday.year FROM "Books" WHERE author.city
    paths:
      [Books/A Summer of Ash.md, Books/A Winter of Glass.md, Books/Counting Clouds.md, Books/The Last Cartographer.md,
       Books/Éloge du silence.md, Books/雨の図書館.md]
    columns: [File, author.city, author.birthday.year]
    rows:
      - [{ $link: Books/A Summer of Ash.md }, Lyon, 1961]
      - [{ $link: Books/A Winter of Glass.md }, Lyon, 1961]
      - [{ $link: Books/Counting Clouds.md }, Valparaíso, 1979]
      - [{ $link: Books/The Last Cartographer.md }, Valparaíso, 1979]
      - [{ $link: Books/Éloge du silence.md }, Lyon, 1961]
      - [{ $link: Books/雨の図書館.md }, 札幌, 1992]
  - name: a chain and a list of links
    source: "TABLE owner.manager.file.link, team.role FROM #project/work"
    paths: [Projects/Archive/Old Website.md, Projects/Billing Rewrite.md, Projects/Lantern App.md]
    columns: [File, owner.manager.file.link, team.role]
    rows:
      - [{ $link: Projects/Archive/Old Website.md }, { $link: People/Bo Achterberg.md }, [engineer, null]]
      - [{ $link: Projects/Billing Rewrite.md }, null, [Engineer]]
      - [{ $link: Projects/Lantern App.md }, { $link: People/Bo Achterberg.md }, [engineer, designer, Engineer]]
  - name: through a list of dependencies
    source: TABLE depends-on.status, depends-on.owner.city FROM "Projects" WHERE depends-on
    paths: [Projects/Lantern App.md, Projects/Podcast 🎙.md]
    columns: [File, depends-on.status, depends-on.owner.city]
    rows:
      - [{ $link: Projects/Lantern App.md }, [blocked], [Utrecht]]
      - [{ $link: Projects/Podcast 🎙.md }, [active, null], [札幌, null]]
  - name: a filter through a link
    source: LIST FROM "Meetings" WHERE project.status = "active" AND project.priority = 2
    paths: [Meetings/Lantern Kickoff.md, Meetings/Lantern Retro.md]
    rows: [[{ $link: Meetings/Lantern Kickoff.md }], [{ $link: Meetings/Lantern Retro.md }]]
  - name: a link that leads back
    source: LIST FROM "People" WHERE partner.partner = file.link
    paths: [People/Ines Varga.md, People/Tomás Ibarra.md]
    rows: [[{ $link: People/Ines Varga.md }], [{ $link: People/Tomás Ibarra.md }]]
  - name: inlinks filtered by their fields
    source: 'TABLE filter(file.inlinks, (l) => l.type = "project") AS Projects FROM #person'
    paths:
      [People/Bo Achterberg.md, People/Ines Varga.md, People/Jun Takeda.md, People/Odile Marchetti.md,
       People/Tomás Ibarra.md, People/Zoë Brandt.md]
    columns: [File, Projects]
    rows:
      - [{ $link: People/Bo Achterberg.md }, [{ $link: Projects/Billing Rewrite.md }, { $link: Projects/Lantern App.md }]]
      - [{ $link: People/Ines Varga.md }, [{ $link: Projects/Garden Planner.md }, { $link: Projects/Kitchen Shelves.md }, { $link: Projects/Lantern App.md }, { $link: Projects/Tax Return 2025.md }]]
      - [{ $link: People/Jun Takeda.md }, [{ $link: Projects/Archive/Old Website.md }, { $link: Projects/Lantern App.md }]]
      - [{ $link: People/Odile Marchetti.md }, []]
      - [{ $link: People/Tomás Ibarra.md }, [{ $link: Projects/Archive/Boat Share.md }, { $link: Projects/Garden Planner.md }]]
      - [{ $link: People/Zoë Brandt.md }, [{ $link: Projects/Archive/Old Website.md }, { $link: Projects/Café Menu.md }]]
  - name: an object's keys beside a link's
    source: TABLE client.name, client["city"] FROM "Projects" WHERE client
    paths: [Projects/Garden Planner.md, Projects/Lantern App.md]
    columns: [File, client.name, 'client["city"]']
    rows:
      - [{ $link: Projects/Garden Planner.md }, Allotment Society, Graz]
      - [{ $link: Projects/Lantern App.md }, Northlight, Tromsø]
  - name: a literal link's field
    source: LIST FROM "Books" WHERE rating > [[Zero to Loom]].rating + 3
    paths: [Books/A Winter of Glass.md, Books/Counting Clouds.md, Books/The Last Cartographer.md, Books/雨の図書館.md]
    rows:
      [[{ $link: Books/A Winter of Glass.md }], [{ $link: Books/Counting Clouds.md }],
       [{ $link: Books/The Last Cartographer.md }], [{ $link: Books/雨の図書館.md }]]
  - name: a link made from a name
    source: TABLE link(file.name).file.path FROM "Meetings"
    paths: [Meetings/20260415 Garden Walk.md, Meetings/Lantern Kickoff.md, Meetings/Lantern Retro.md]
    columns: [File, link(file.name).file.path]
    rows:
      - [{ $link: Meetings/20260415 Garden Walk.md }, Meetings/20260415 Garden Walk.md]
      - [{ $link: Meetings/Lantern Kickoff.md }, Meetings/Lantern Kickoff.md]
      - [{ $link: Meetings/Lantern Retro.md }, Meetings/Lantern Retro.md]
