//! A variable's row: label, field, result and unit, and what there is to say about it.

use super::field::{Field, TextBox, UnitMenu, focus_field};
use super::layout::use_layout;
use super::remarks::Remarks;
use crate::app::page::use_page;
use crate::app::ui::{Button, PartTag, Sentence, VariableSymbol, say, use_style};
use crate::engine::model::Variable;
use crate::notation::text::t;
use crate::sheet::entry::Entry;
use crate::sheet::row::{Row, Standing};
use leptos::prelude::*;

#[component]
pub fn VariableRow(
    variable: Variable,
    /// A row that is folded away has its field and its result, and waits for the rest.
    #[prop(into, default = true.into())]
    is_shown: Signal<bool>,
    /// Among the givens, a row can turn a diameter into a radius.
    #[prop(optional)]
    is_listed_as_given: bool,
    /// Controls at the end of the row.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    let (page, style, field) = (use_page(), use_style(), Field::new(Entry::of(&variable)));
    let Variable { name, label, hint, symbol, twin, .. } = variable;
    let [row_id, field_id, value_id, remarks_id] =
        ["row", "field", "value", "remarks"].map(|part| format!("{part}-{name}"));
    let row = page.select_steadily(move |now| {
        now.model().find(&field.entry.read_value().name).map(|var| Row::of(now, var)).unwrap_or_default()
    });
    let si = Memo::new(move |_| row.read().si);
    let marks = Memo::new(move |_| row.with(|row| (row.standing, row.is_left_over, row.rests_on_leftovers)));
    let value = move || si.get().map(|si| style.get().number(field.contents.read().unit.express(si)));
    let remarks =
        Memo::new(move |_| field.contents.get().remark.into_iter().chain(row.get().remarks).collect::<Vec<_>>());
    let whose = move || match marks.get() {
        (_, true, _) if page.now.read().is_mixed => Some(t("example", "ejemplo")),
        (Standing::Followed, ..) => Some(t("follows", "sigue")),
        (Standing::Assumed, ..) => Some(t("assumed", "supuesto")),
        _ => None,
    };
    // A row that waits to be filled in keeps its hint in sight. Any other shows it with the caret.
    let (layout, came_empty) = (use_layout(), field.contents.read_untracked().text.is_empty());
    let keeps_hint = move || hint.is_some() && is_listed_as_given && (came_empty || layout.read().began_empty);
    let is_held = field.is_held();
    let described_by = format!("{value_id} {remarks_id}");
    let hint = move || {
        hint.map(|hint| {
            view! {
                <p class="hint">
                    <Sentence text=say(hint) />
                </p>
            }
        })
    };

    view! {
        <div
            id=row_id.clone()
            class="field"
            class:held=is_held
            data-field=field.key()
            data-state=move || marks.get().0.code()
            data-leftover=move || marks.get().1
            data-rests-on-leftovers=move || marks.get().2
            on:focusin=move |_| field.hold()
            on:focusout=move |_| field.release_soon(row_id.clone())
        >
            <div class="name">
                <label for=field_id.clone()>
                    <span>{(!is_listed_as_given).then(|| view! { <PartTag name=field.key() /> })}{say(label)}</span>
                    " "
                    <VariableSymbol symbol />
                </label>
                {twin.filter(|_| is_listed_as_given).map(|_| view! { <TwinSwitch field /> })}
            </div>
            <span class="box">
                <TextBox
                    field
                    attr:id=field_id
                    attr:name=field.key()
                    attr:placeholder=" "
                    attr:aria-describedby=described_by
                    attr:aria-invalid=move || (marks.get().0 == Standing::Invalid).then_some("true")
                />
                // The headline announces results. Fifty outputs that each did so would drown it.
                <output id=value_id name=name aria-live="off" data-si=move || si.get().map(|si| si.to_string())>
                    {value}
                </output>
                <small class="whose">{move || whose().map(|word| word.get(style.get().lang))}</small>
            </span>
            <Show when=move || is_shown.get()>
                <UnitMenu field label />
            </Show>
            {children.map(|children| children())}
            {move || keeps_hint().then(hint)}
            <div class="remarks" id=remarks_id>
                {move || (is_held.get() && !keeps_hint()).then(hint)}
                <Show when=move || is_shown.get()>
                    <Remarks remarks />
                </Show>
            </div>
        </div>
    }
}

#[component]
fn TwinSwitch(field: Field) -> impl IntoView {
    let (page, entry) = (use_page(), field.entry.get_value());
    let model = page.model.get_untracked();
    let var = model.find(&entry.name)?;
    let twin = model.variables[var].twin?;
    let (other, to_radius) = (Entry::given(&model, twin), twin > var);
    let switch = move || {
        page.held.set(None);
        page.sheet.update(|sheet| sheet.switch_twin(&entry, &other, to_radius));
        focus_field(&other.name);
    };
    let label = if to_radius { t("use radius", "usar radio") } else { t("use diameter", "usar diámetro") };
    Some(view! { <Button class="link" action="twin" label on_press=switch /> })
}
