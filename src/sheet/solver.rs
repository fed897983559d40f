//! Solves the page's problem, and remembers the last one: a keystroke asks for it more than once.

use crate::devices::DEVICES;
use crate::engine::analysis::Analysis;
use crate::problem::{Problem, page};
use std::sync::{Arc, Mutex, PoisonError};

#[derive(Default)]
pub struct Solver {
    last: Mutex<Option<(Problem, Arc<Analysis>)>>,
}

impl Solver {
    pub fn analyse(&self, problem: &Problem) -> Arc<Analysis> {
        // A student's answers are judged against the analysis, and are no part of it.
        let mut problem = problem.clone();
        problem.page.retain(|key, _| !key.starts_with(page::ANSWER));
        let mut last = self.last.lock().unwrap_or_else(PoisonError::into_inner);
        last.take_if(|(solved, _)| *solved != problem);
        // The sheet takes no problem on a device that does not exist.
        let solve =
            || problem.analyse_leniently().unwrap_or_else(|| problem.analyse_on(problem.setup_of(DEVICES[0]).model));
        last.get_or_insert_with(|| (problem.clone(), Arc::new(solve()))).1.clone()
    }
}
