//! The shape of each format.

use insta::assert_snapshot;
use serde_json::json;

use crate::{VAULT, answer, command, vaultql};

#[test]
fn a_table_has_groups_and_summaries() {
    assert_snapshot!(vaultql("run --file Projects.base").out);
}

#[test]
fn a_table_fits_the_terminal_and_loses_nothing() {
    let line = "run 'TABLE \"one two three four five six seven\" AS words FROM \"Places\"'";
    assert_snapshot!(answer(command(VAULT, line).env("COLUMNS", "28")).out);
}

#[test]
fn tasks_keep_their_tree_in_any_order() {
    assert_snapshot!(vaultql("run 'TASK SORT line DESC GROUP BY file.link'").out);
}

#[test]
fn lists_and_calendars_are_lines() {
    assert_eq!(vaultql("run 'LIST status FROM #project LIMIT 2'").out, "- Boat: done\n- Garden: active\n");
    assert_eq!(
        vaultql("run 'LIST rows.file.name FROM #project GROUP BY status LIMIT 1'").out,
        "- active\n  - Garden\n  - Lantern\n"
    );
    assert_eq!(vaultql("run 'CALENDAR due WHERE due'").out, "2026-06-01  Lantern\n2026-07-15  Garden\n");
}

#[test]
fn a_value_shows_its_structure() {
    assert_eq!(
        vaultql("eval '[1, \"a\", null, [[Boat]], {b: []}]' --dialect dataview").out,
        "[1, \"a\", null, [[Projects/Boat.md]], {b: []}]\n"
    );
}

#[test]
fn markdown_has_a_table_for_each_group() {
    assert_snapshot!(vaultql("run --file Projects.base --format markdown").out);
}

#[test]
fn markdown_links_start_at_the_note() {
    assert_snapshot!(vaultql("run 'TASK GROUP BY file.link' --this Projects/Boat.md --format markdown").out);
}

#[test]
fn csv_keeps_groups_and_paths_as_columns() {
    assert_snapshot!(vaultql("run --file Projects.base --format csv").out);
    assert!(vaultql("run 'TASK LIMIT 1' --format csv").out.ends_with(",Dig,Projects/Garden.md\n"));
}

#[test]
fn geojson_puts_longitude_first() {
    let collection = vaultql("run --file Places.base --format geojson").json();
    assert_eq!(collection["type"], "FeatureCollection");
    assert_eq!(collection["features"][0]["geometry"], json!({"type": "Point", "coordinates": [-9.14, 38.72]}));
    assert_eq!(collection["features"][1]["properties"]["path"], "Places/京都.md");
}

fn assert_page_holds(arguments: &str, parts: &[&str]) {
    let page = vaultql(&format!("run {arguments} --format html")).out;
    assert!(page.starts_with("<!doctype html>") && page.contains("prefers-color-scheme: dark"));
    assert!(!page.contains("<script") && !page.contains("<link"));
    for tag in ["ul", "li", "tr", "td", "div", "section"] {
        let opened = page.matches(&format!("<{tag}>")).count() + page.matches(&format!("<{tag} ")).count();
        assert_eq!(opened, page.matches(&format!("</{tag}>")).count(), "{tag} in {page}");
    }
    parts.iter().for_each(|part| assert!(page.contains(part), "no {part} in {page}"));
}

#[test]
fn html_shows_each_layout() {
    assert_page_holds(
        "--file Projects.base",
        &["<h1>Projects · By status</h1>", "<small>Sum</small> 1580.5", "href=\"People/Ada%20Lovelace.md\""],
    );
    assert_page_holds(
        "--file Projects.base --view Cards",
        &["src=\"data:image/svg+xml;base64,PHN2Zy", "background:#3a7d44", "src=\"https://example.com/boat.png\""],
    );
    assert_page_holds("TASK", &["<ul>\n<li class=\"closed\">", "Buy copper wire"]);
    assert_page_holds(
        "'CALENDAR due WHERE due'",
        &["<h2>June 2026</h2>", "<tr><td><small>1</small><div><a href=\"Projects/Lantern.md\">"],
    );
    assert_page_holds("--file Places.base", &["<svg", "mlat=38.72&amp;mlon=-9.14"]);
    assert_page_holds("'page where status = \"done\" render [[template/page]]'", &["href=\"Projects/Boat.md\""]);
}
