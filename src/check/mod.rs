//! Judges a student's answers: which are right, where they first went wrong, and why.

mod altered;
mod carry;
mod judge;

pub use judge::judge;

use crate::analysis::Analysis;
use crate::message::{Message, Status};
use crate::problem::Problem;
use serde::Serialize;
use std::collections::BTreeMap;

/// What [`check`] returns.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// The status of the problem itself. Answers are judged only where it has a solution.
    pub status: Status,
    /// The earliest answer that is wrong in its own right.
    pub first_wrong: Option<String>,
    /// Where no known mistake explains it, the intermediate value that would best narrow it down.
    pub ask: Option<String>,
    /// A judgement of each answer.
    pub answers: BTreeMap<String, Judgement>,
    /// Why the status is not `Solved`.
    pub errors: Vec<Message>,
    /// Which solution the answers were held to.
    #[serde(skip)]
    pub(crate) solution: usize,
}

/// The judgement of one answer.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Judgement {
    /// Whether it is right.
    pub verdict: Verdict,
    /// The code of each known mistake that reproduces it, likeliest first.
    pub mistakes: Vec<&'static str>,
    /// What was done and what to do instead, in plain text.
    pub message: String,
    /// The variable whose step shows the right way.
    pub step: Option<String>,
}

/// Whether an answer is right.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Verdict {
    /// Within the tolerance.
    Right,
    /// Wrong, but it follows from an earlier wrong answer.
    Carried,
    /// Within 3% with no known cause.
    Close,
    /// Anything else.
    Wrong,
    /// The text is no quantity of that kind.
    Unreadable,
    /// The givens do not determine this variable.
    Undetermined,
}

impl Report {
    pub(crate) fn unjudged(status: Status, errors: Vec<Message>) -> Self {
        Self { status, first_wrong: None, ask: None, answers: BTreeMap::new(), errors, solution: 0 }
    }
}

/// Judges `answers`, the text of a value for each variable's name.
pub fn check(problem: &Problem, answers: &BTreeMap<String, String>) -> Report {
    match Analysis::of(problem) {
        Ok(analysis) => {
            let texts: Vec<(&str, &str)> = answers.iter().map(|(name, text)| (name.as_str(), text.as_str())).collect();
            judge(&analysis, &texts, problem.tolerance)
        }
        Err(errors) => Report::unjudged(Status::Invalid, errors),
    }
}

/// One answer that could be read.
#[derive(Clone, Copy)]
struct Answer<'a> {
    var: crate::expr::Var,
    value: f64,
    text: &'a str,
    /// Differences are judged against the distance from here: 0, or the zero of the student's temperature scale.
    origin: f64,
}

impl Answer<'_> {
    /// How far off `expected` it is, as a share.
    fn miss(&self, expected: f64) -> f64 {
        let size = if self.origin == 0.0 { expected.abs() } else { (expected - self.origin).abs().max(10.0) };
        match (self.value - expected).abs() {
            0.0 => 0.0,
            gap if gap.is_nan() => f64::INFINITY,
            gap => gap / size,
        }
    }
}
