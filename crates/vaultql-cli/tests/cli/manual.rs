//! What the binary says of itself: codes, help, completions and manual pages.

use serde::Deserialize;

use crate::{folder_of, vaultql, vaultql_in};

#[derive(Deserialize)]
struct Entry {
    code: String,
    example: String,
}

fn entries() -> Vec<Entry> {
    serde_yaml::from_str(include_str!("../../codes.yaml")).unwrap()
}

#[test]
fn each_example_causes_its_code_and_then_avoids_it() {
    let mut wrong = Vec::new();
    for Entry { code, example } in entries() {
        assert_eq!(example.lines().count(), 2, "{code}");
        for (line, is_cause) in example.lines().zip([true, false]) {
            let Some(arguments) = line.strip_prefix("vaultql ") else { continue };
            let err = vaultql(arguments).err;
            if err.contains(&format!("[{code}]")) != is_cause {
                wrong.push(format!("{code}: {line}\n{err}"));
            }
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn explain_lists_each_code_once_and_prints_one() {
    let list = vaultql("explain").out;
    for Entry { code, .. } in entries() {
        assert_eq!(list.lines().filter(|line| line.split(' ').next() == Some(&code)).count(), 1, "{code}");
    }
    assert!(vaultql("explain 'error[unknown_function]'").out.contains("\n    vaultql check 'LIST WHERE lenght"));
    let unknown = vaultql("explain unknown_functoin");
    assert_eq!(unknown.status, 2);
    assert!(unknown.err.contains("did you mean `unknown_function`?"));
}

#[test]
fn each_command_has_examples_a_page_and_completions() {
    let (help, folder) = (vaultql("--help").out, folder_of([("README", "")]));
    assert_eq!(vaultql_in(&folder, "man --out pages").status, 0);
    let script = vaultql("completions fish").out;
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    let names = listed
        .filter_map(|line| line.strip_prefix("  ")?.split(' ').next())
        .filter(|name| !["", "help"].contains(name));
    let names: Vec<&str> = names.collect();
    assert!(names.contains(&"translate"));
    for name in names {
        assert!(vaultql(&format!("{name} --help")).out.contains(&format!("  vaultql {name}")), "{name}");
        assert!(vaultql(&format!("man {name}")).out.contains(&format!(".TH vaultql-{name} 1")), "{name}");
        assert!(folder.path().join(format!("pages/vaultql-{name}.1")).exists(), "{name}");
        assert!(script.contains(&format!("-a \"{name}\"")), "{name}");
    }
}
