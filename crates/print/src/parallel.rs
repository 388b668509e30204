//! Shares the rows or pages of a long document between threads.

/// Each thread costs several megabytes.
const MOST_THREADS: usize = 4;

/// What `work` makes of the items, in their order. It is given them in runs of at least `least`.
pub fn in_shares<T: Sync, U: Send>(
    items: &[T],
    least: usize,
    work: impl Fn(&[T]) -> Vec<U> + Sync,
) -> Vec<U> {
    if items.len() <= least {
        return work(items);
    }
    let threads = std::thread::available_parallelism().map_or(1, usize::from).min(MOST_THREADS);
    let (own, others) = items.split_at(items.len().div_ceil(threads).max(least));
    std::thread::scope(|scope| {
        let working: Vec<_> = others.chunks(own.len()).map(|share| scope.spawn(|| work(share))).collect();
        let mut done = work(own);
        for thread in working {
            done.extend(thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        }
        done
    })
}
