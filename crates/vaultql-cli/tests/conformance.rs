//! `vaultql conformance`, on a small corpus and with small adapters.

use std::fs;

use assert_cmd::Command;
use serde_json::Value as Json;
use tempfile::TempDir;

const CASES: &str = "\
format: 1
defaults: { dialect: dataview, feature: arithmetic, origin: model-labelled }
cases:
  - { name: first, source: 1 + 1, value: 2 }
  - { name: second, feature: properties, note: { n: 2 }, source: n, value: 2 }
  - { name: third, dialect: bases, source: 4 / 2, value: 2 }
";
const WRONG: &str = "  - { name: a <wrong> one, source: 1 + 2, value: 4 }\n";

struct Folder(TempDir);

impl Folder {
    fn new(cases: &str) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        folder.write("cases.yaml", cases);
        folder
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.0.path().join(name), text).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    /// The exit status, and both streams.
    fn run(&self, arguments: &[&str]) -> (i32, String) {
        let mut command = Command::new(env!("CARGO_BIN_EXE_vaultql"));
        let output = command.current_dir(&self.0).args(["conformance", "cases.yaml"]).args(arguments).output().unwrap();
        (output.status.code().unwrap(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
    }

    fn report(&self, arguments: &[&str]) -> (i32, Json) {
        let (status, _) = self.run(&[arguments, &["--json", "report.json"]].concat());
        (status, serde_json::from_str(&self.read("report.json")).unwrap())
    }
}

fn each<'r>(report: &'r Json, key: &str) -> Vec<&'r str> {
    report["cases"].as_array().unwrap().iter().map(|case| case[key].as_str().unwrap()).collect()
}

#[test]
fn a_failure_is_reported_in_every_format() {
    let folder = Folder::new(&format!("{CASES}{WRONG}"));
    let (status, text) = folder.run(&["--junit", "report.xml", "--markdown", "report.md", "--json", "report.json"]);
    assert_eq!(status, 1);
    insta::assert_snapshot!(
        [text, folder.read("report.md"), folder.read("report.xml"), folder.read("report.json")].join("\n")
    );
}

#[test]
fn filters_choose_cases() {
    let folder = Folder::new(&format!("{CASES}{WRONG}"));
    for (filter, id) in [
        (["--dialect", "bases,mdbase"], "cases::third::bases"),
        (["--feature", "properties"], "cases::second::dataview"),
        (["--name", "FIRST"], "cases::first::dataview"),
    ] {
        let (status, report) = folder.report(&filter);
        assert_eq!((status, each(&report, "id")), (0, vec![id]));
    }
}

#[test]
fn wrong_usage_is_no_clean_run() {
    let folder = Folder::new(CASES);
    folder.write("broken.txt", "# Known\nfirst\n");
    for (arguments, cause) in [
        (["--feature", "propertis"], "did you mean `properties`?"),
        (["--name", "fourth"], "no case fits"),
        (["--known-failures", "absent.txt"], "--update-known-failures"),
        (["--known-failures", "broken.txt"], "broken.txt:2"),
        (["--junit", "absent/report.xml"], "cannot write"),
    ] {
        let (status, text) = folder.run(&arguments);
        assert!(status == 2 && text.contains(cause), "{arguments:?}: {status} {text}");
    }
    let (status, text) = Folder::new(&CASES.replace("note:", "notes:")).run(&[]);
    assert!(status == 2 && text.contains("cases.yaml:5: unknown key `notes`"), "{status} {text}");
}

#[test]
fn known_failures_fail_only_on_a_change() {
    let folder = Folder::new(&format!("{CASES}{WRONG}"));
    let known = ["--known-failures", "known.txt"];
    assert_eq!(folder.run(&[&known[..], &["--update-known-failures"]].concat()).0, 0);
    assert_eq!(folder.run(&[&known[..], &["--update-known-failures", "--dialect", "bases"]].concat()).0, 0);
    assert_eq!(folder.read("known.txt"), "cases::a <wrong> one::dataview\n");
    assert_eq!(folder.run(&known).0, 0);
    for (cases, counts) in [
        (format!("{}{WRONG}", CASES.replace("1 + 1", "1 + 5")), "regressions: 1, unexpected passes: 0"),
        (format!("{CASES}{}", WRONG.replace('4', "3")), "regressions: 0, unexpected passes: 1"),
    ] {
        folder.write("cases.yaml", &cases);
        let (status, text) = folder.run(&known);
        assert!(status == 1 && text.contains(counts), "{status} {text}");
    }
}

#[cfg(unix)]
mod adapters {
    use super::*;

    /// An adapter that answers 2, but runs `instead` for the second case.
    fn adapter(folder: &Folder, instead: &str) -> &'static str {
        let script = r#"
            reply() { printf '{"id":"%s",%s}\n' "$id" "$1"; }
            while read -r line; do
                id=${line#*'"id":"'}; id=${id%%'"'*}
                vault=${line#*'"vault":"'}; vault=${vault%%'"'*}
                case $id in
                    *second*) INSTEAD ;;
                    *) reply '"value":2,"diagnostics":[]' ;;
                esac
            done"#;
        folder.write("adapter.sh", &script.replace("INSTEAD", instead));
        "sh adapter.sh"
    }

    #[test]
    fn an_adapter_reads_the_vault_and_passes() {
        let folder = Folder::new(CASES);
        let command =
            adapter(&folder, r#"reply "\"value\":$(sed -n 's/^n: //p' "$vault/Note.md"),\"diagnostics\":[]""#);
        let (status, report) = folder.report(&["--adapter", command, "--jobs", "2"]);
        assert_eq!((status, each(&report, "outcome")), (0, vec!["passed"; 3]));
    }

    #[test]
    fn a_faulty_adapter_fails_one_case_and_the_run_goes_on() {
        for (instead, cause) in [
            (r#"reply '"value":3,"diagnostics":[]'"#, "3"),
            ("sleep 600", "no answer in 2s"),
            ("exit 7", "exit status: 7"),
            ("echo hello; echo again", "is not JSON: hello"),
            (r"printf '\377\n'", "is not JSON"),
            ("echo '[2]'", "lacks the request's `id`"),
            (r#"printf '%s\n' "$line""#, "neither `diagnostics` nor `skip`"),
            (r#"reply '"value":2,"diagnostics":[1]'"#, "[1]"),
        ] {
            let folder = Folder::new(CASES);
            let timeout = if instead.starts_with("sleep") { "2" } else { "60" };
            let (status, report) = folder.report(&["--adapter", adapter(&folder, instead), "--timeout", timeout]);
            assert_eq!((status, each(&report, "outcome")), (1, vec!["passed", "failed", "passed"]), "{instead}");
            let actual = report["cases"][1]["failure"]["actual"].as_str().unwrap();
            assert!(actual.contains(cause), "{instead}: {actual}");
        }
    }

    #[test]
    fn an_adapter_that_never_answers_is_given_up() {
        let cases: String = (0..4).map(|at| format!("  - {{ name: more {at}, source: x, value: 1 }}\n")).collect();
        let (status, report) =
            Folder::new(&format!("{CASES}{cases}")).report(&["--adapter", "sleep 600", "--timeout", "0.01"]);
        assert_eq!((status, each(&report, "outcome")), (1, vec!["failed"; 7]));
        assert!(report["cases"][6]["failure"]["actual"].as_str().unwrap().starts_with("not asked"));
    }

    #[test]
    fn a_skip_fails_only_as_a_regression_or_if_all_are_skipped() {
        let folder = Folder::new(CASES);
        folder.write("known.txt", "");
        let skipping = ["--adapter", adapter(&folder, r#"reply '"skip":"no notes"'"#)];
        let (status, report) = folder.report(&skipping);
        assert_eq!((status, each(&report, "outcome")), (0, vec!["passed", "skipped", "passed"]));
        assert_eq!(folder.run(&[&skipping[..], &["--known-failures", "known.txt"]].concat()).0, 1);
        assert_eq!(folder.run(&[&skipping[..], &["--name", "second"]].concat()).0, 1);
    }

    #[test]
    fn an_adapters_exact_translation_is_put_to_the_test() {
        let case = "  - { name: second, kind: expression, source: 1 + 1, translate: { bases: exact } }\n";
        let folder = Folder::new(&format!("{}{case}", CASES.split_inclusive('\n').take(3).collect::<String>()));
        for (output, at) in [("3 - 1", Json::Null), ("1 + 2", "matches".into()), ("1 +", "output".into())] {
            let command =
                adapter(&folder, &format!(r#"reply '"fidelity":"exact","output":"{output}","diagnostics":[]'"#));
            assert_eq!(folder.report(&["--adapter", command]).1["cases"][0]["failure"]["at"], at, "{output}");
        }
    }
}
