//! Bounds work by counting evaluations rather than time, so that every machine gives the same answer.

use std::cell::Cell;

thread_local! {
    static WORK_DONE: Cell<u64> = const { Cell::new(0) };
}

/// An allowance of work. Work done under one budget also counts against any around it.
#[derive(Clone, Copy)]
pub struct Budget {
    ends_at: u64,
}

impl Budget {
    /// A unit is about one equation evaluated. A million take some tenths of a second.
    pub fn of(work: u64) -> Self {
        Self { ends_at: WORK_DONE.get() + work }
    }

    /// False once it is used up.
    pub(super) fn spend(self, work: u32) -> bool {
        WORK_DONE.set(WORK_DONE.get() + u64::from(work));
        self.lasts()
    }

    pub fn lasts(self) -> bool {
        WORK_DONE.get() < self.ends_at
    }
}
