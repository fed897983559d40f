//! A brake and clutch calculator. Give it what a problem states, in any units, and it finds the rest.
//!
//! ```
//! let problem = brakelab::Problem::new("band").given("D", "250 mm").given("phi", "270°").given("f", "0.25").given("T", "1 kN·m");
//! let tight_side = brakelab::solve(&problem).solutions[0].values["P1"];
//! assert!((tight_side - 11_560.0).abs() < 10.0);
//! ```

// Without the page, what only the page uses is idle. Lint runs with it, and so still finds dead code.
#![cfg_attr(not(feature = "app"), allow(dead_code, unused_imports))]
#![warn(missing_docs)]

mod analysis;
mod catalogue;
mod check;
mod device;
mod expr;
mod input;
mod link;
mod material;
mod message;
mod outcome;
mod practice;
mod problem;
mod quantity;
mod solve;
mod steps;
mod text;

// What only the page shows. It knows no browser, so plain `cargo test` covers it.
#[cfg(any(feature = "app", test))]
mod chart;
#[cfg(any(feature = "app", test))]
mod distribution;
#[cfg(any(feature = "app", test))]
mod drawing;
#[cfg(any(feature = "app", test))]
mod sheet;
#[cfg(any(feature = "app", test))]
mod theory;

#[cfg(feature = "app")]
mod app;
#[cfg(feature = "app")]
#[doc(hidden)]
pub use app::start as start_page;

#[cfg(all(feature = "js", not(feature = "app"), target_arch = "wasm32"))]
mod js;

pub use catalogue::{DeviceInfo, OptionInfo, RangeInfo, ValueInfo, VariableInfo, devices};
pub use check::{Judgement, Report, Verdict, check};
pub use message::{Message, Status};
pub use outcome::{Outcome, Solution, Step, solve};
pub use problem::Problem;
pub use quantity::{Decimal, Units};
pub use text::Lang;
