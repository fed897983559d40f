//! Small components that any page can use. They need only [`provide_style`].

mod controls;
mod copy;
mod dialog;
mod icon;
mod maths;
mod menu;
mod signals;
mod words;

pub use controls::{Button, Fold, TextArea, Toggle};
pub use copy::CopyButton;
pub use dialog::Dialog;
pub use icon::{Icon, Shape};
pub use maths::Maths;
pub use menu::{Item, Menu};
pub use signals::{steady, tidy};
pub use words::{Note, PartTag, Sentence, VariableSymbol, provide_style, say, tone_class, use_style};
