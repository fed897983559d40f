//! The expression tree. One tree is evaluated, rearranged and printed, so a step cannot disagree with its result.

mod changes;
mod eval;
mod formula;
mod func;
mod isolate;
mod notation;
mod piece;
mod print;
mod symbol;
mod tree;

pub use changes::changed_numbers;
pub use formula::{Condition, parse, parse_condition, parse_equation};
pub use func::Func;
pub use isolate::isolate;
pub use notation::{Notation, Writer};
pub use print::Leaves;
pub use symbol::Symbol;
pub use tree::{Expr, NOTHING_KNOWN, Op, Values, Var, VarSet};
