//! Parallel work, with a progress bar if standard error is a terminal.

use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;

/// Does `work` for each item, and gives the results in the items' order.
pub fn in_parallel<'i, Item: Sync, Out: Send>(
    activity: &'static str,
    items: &'i [Item],
    work: impl Fn(&'i Item) -> Out + Sync,
) -> Vec<Out> {
    let style = ProgressStyle::with_template("{msg:12} {bar:30} {pos}/{len}");
    let bar = ProgressBar::new(items.len() as u64)
        .with_message(activity)
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
    let results = items.par_iter().map(&work).inspect(|_| bar.inc(1)).collect();
    bar.finish_and_clear();
    results
}
