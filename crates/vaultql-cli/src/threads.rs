//! Threads with room for the deepest query that the limits allow.

use std::sync::Once;
use std::{panic, thread};

/// Address space only: a page costs memory once it is touched.
const STACK_BYTES: usize = 64 << 20;

/// Calls `work` on a thread with a large stack, or on this one if the system refuses another.
pub fn on_large_stack<T: Send>(work: impl Fn() -> T + Sync) -> T {
    thread::scope(|scope| match thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, &work) {
        Ok(worker) => worker.join().unwrap_or_else(|cause| panic::resume_unwind(cause)),
        Err(_) => work(),
    })
}

/// Starts rayon's pool with large stacks. Call it before parallel work: rayon's own pool would have small ones.
pub fn start_pool() {
    static START: Once = Once::new();
    // It fails only if a pool is running, which then serves.
    START.call_once(|| drop(rayon::ThreadPoolBuilder::new().stack_size(STACK_BYTES).build_global()));
}
