//! The page: Leptos components over one [`crate::sheet::Sheet`].

mod address;
mod browser;
mod charts;
mod check;
mod field;
mod figure;
mod form;
mod gallery;
mod header;
mod layout;
mod materials;
mod paint;
mod print;
mod share;
mod state;
mod steps;
mod summary;
mod theory;
mod widgets;

/// What a component's file needs.
mod prelude {
    pub use super::state::{App, app, say};
    pub use super::widgets::*;
    pub use crate::text::{Text, t};
    pub use leptos::prelude::*;
}

/// Puts the calculator in the document's body.
pub fn start() {
    leptos::mount::mount_to_body(|| {
        let app = state::App::provide(address::opening_sheet());
        address::keep_in_step(app);
        layout::page()
    });
    browser::remove_element("shell");
}
