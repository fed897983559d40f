//! The devices as small pictures: a student knows the figure before the name.

use super::prelude::*;
use crate::analysis::Analysis;
use crate::device::{DEVICES, Device, Family};
use crate::drawing::{self, Subject, View};
use crate::problem::example;

pub const ID: &str = "gallery";

pub fn gallery() -> AnyView {
    let family = |family: Family| {
        let cards = DEVICES.into_iter().filter(|device| device.family == family).map(card).collect();
        view! { <h3>{say(family.name())}</h3>{block("cards", cards)} }.into_any()
    };
    all(Family::ALL.map(family).into())
}

fn card(device: &'static Device) -> AnyView {
    let app = app();
    let problem = example::first_of(device.id).problem();
    let picture =
        drawing::thumbnail(&Subject::new(&Analysis::on(problem.setup_of(device), &problem), 0, View::default()));
    let choose = move |_| {
        close_dialog(ID);
        app.navigate(&mut |sheet| sheet.switch_device(device.id));
    };
    let is_current = (app.setup_key.read().0 == device.id).then_some("true");
    view! {
        <button type="button" data-device=device.id aria-current=is_current on:click=choose>
            <span class="drawing" inner_html=picture></span>
            {say(device.name)}
        </button>
    }
    .into_any()
}
