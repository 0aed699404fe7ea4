//! Markdown tables of figures beside their goals.

/// What a figure counts.
#[derive(Clone, Copy)]
pub enum Unit {
    Seconds,
    Mebibytes,
    Times,
}

impl Unit {
    /// An amount with its unit.
    pub fn show(self, amount: f64) -> String {
        let rounded = |amount: f64, scale: f64| (amount * scale).round() / scale;
        match self {
            Self::Seconds if amount < 1e-3 => format!("{:.0} µs", amount * 1e6),
            Self::Seconds if amount < 0.1 => format!("{} ms", rounded(amount * 1e3, 10.0)),
            Self::Seconds => format!("{:.0} ms", amount * 1e3),
            Self::Mebibytes => format!("{amount:.0} MiB"),
            Self::Times => format!("{}×", rounded(amount, if amount < 5.0 { 100.0 } else { 10.0 })),
        }
    }

    /// The cells of a figure and of its goal, which is the most that it should be.
    pub fn against(self, figure: f64, goal: f64) -> String {
        let verdict = if figure > goal { " **missed**" } else { "" };
        format!("{}{verdict} | {}", self.show(figure), self.show(goal))
    }
}

/// Starts a table whose columns after the first hold figures.
pub fn start_table(headings: &[&str]) {
    println!("\n| {} |\n| --- |{}", headings.join(" | "), " ---: |".repeat(headings.len() - 1));
}

#[test]
fn only_a_figure_past_its_goal_is_marked() {
    assert_eq!(Unit::Seconds.against(0.000_15, 0.005), "150 µs | 5 ms");
    assert_eq!(Unit::Times.against(1.616, 1.6), "1.62× **missed** | 1.6×");
}
