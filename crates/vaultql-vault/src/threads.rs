//! Spreads work over short-lived threads.
//!
//! They are not rayon's: a rayon thread that waits for the backlinks could steal a task that asks for them, and so
//! wait for itself; and a program should be free to size its pool once it knows how large the vault is.

use std::num::NonZero;
use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{panic, thread};

/// A stack with room for the deepest input that the limits allow. A page costs memory only once it is touched.
pub const STACK_BYTES: usize = 64 << 20;

/// What `work` makes of each batch of the positions below `count`, in order. A single batch starts no thread.
pub(crate) fn in_batches<Out: Send>(count: usize, batch: usize, work: impl Fn(Range<usize>) -> Out + Sync) -> Vec<Out> {
    if count <= batch {
        return vec![work(0..count)];
    }
    let next = AtomicUsize::new(0);
    let take_turns = || {
        let starts = std::iter::repeat_with(|| next.fetch_add(batch, Ordering::Relaxed));
        let starts = starts.take_while(|&start| start < count);
        starts.map(|start| (start, work(start..count.min(start + batch)))).collect::<Vec<_>>()
    };
    let threads = thread::available_parallelism().map_or(1, NonZero::get).min(count.div_ceil(batch));
    let mut done = thread::scope(|scope| {
        // Where the system refuses a thread, the others do its share.
        let spawn = |_| thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, take_turns);
        let others: Vec<_> = (1..threads).flat_map(spawn).collect();
        let mut done = take_turns();
        for other in others {
            done.extend(other.join().unwrap_or_else(|cause| panic::resume_unwind(cause)));
        }
        done
    });
    done.sort_unstable_by_key(|(start, _)| *start);
    done.into_iter().map(|(_, out)| out).collect()
}

#[cfg(test)]
mod tests {
    use super::in_batches;

    #[test]
    fn every_position_is_done_once_and_in_order() {
        for count in [0, 3, 4, 1000] {
            assert_eq!(in_batches(count, 3, Vec::from_iter).concat(), Vec::from_iter(0..count));
        }
    }

    #[test]
    fn a_spawned_thread_has_a_large_stack() {
        let (caller, threads) = (std::thread::current().id(), std::thread::available_parallelism().unwrap().get());
        let both_started = std::sync::Barrier::new(threads.min(2));
        let spawned = in_batches(2, 1, |_| {
            both_started.wait();
            (std::thread::current().id() != caller).then(fill_stack)
        });
        assert_eq!(spawned.iter().flatten().count(), threads.min(2) - 1);
    }

    /// Takes twice the 2 MiB that a thread has by default.
    #[inline(never)]
    fn fill_stack() {
        std::hint::black_box(&mut [1_u8; 4 << 20]);
    }
}
