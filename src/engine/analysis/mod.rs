//! One pure result from what was typed: the status, the solutions, and what to tell the user.

mod assumptions;
mod explain;
mod givens;
mod lists;
mod part;
mod question;
mod sizes;
mod solving;
mod warnings;

pub use assumptions::OVERRIDDEN;
pub use givens::{named, unknown_part};
pub use question::{Analysis, Question};
