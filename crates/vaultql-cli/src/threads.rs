//! Threads with room for the deepest query that the limits allow.

use std::{panic, thread};

use rayon::ThreadPoolBuilder;
use vaultql_vault::STACK_BYTES;

/// A vault with fewer files is read sooner than a pool of threads starts.
const FEW_FILES: usize = 32;

/// Calls `work` on a thread with a large stack, or on this one if the system refuses another.
pub fn on_large_stack<T: Send>(work: impl Fn() -> T + Sync) -> T {
    thread::scope(|scope| match thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, &work) {
        Ok(worker) => worker.join().unwrap_or_else(|cause| panic::resume_unwind(cause)),
        Err(_) => work(),
    })
}

/// Starts rayon's pool with large stacks. Call it before parallel work: rayon's own pool would have small ones.
pub fn start_pool() {
    start(ThreadPoolBuilder::new().stack_size(STACK_BYTES));
}

/// The same for work on so many files. For a few, the pool is this thread alone, so no other may use it.
pub fn start_pool_for(files: usize) {
    if files < FEW_FILES { start(ThreadPoolBuilder::new().num_threads(1).use_current_thread()) } else { start_pool() }
}

fn start(pool: ThreadPoolBuilder) {
    // It fails only if a pool is running, which then serves.
    drop(pool.build_global());
}
