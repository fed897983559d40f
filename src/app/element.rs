//! A builder over Leptos's elements in which every element has one type.
//! Each `view!` has a type, and so code, of its own, which was a tenth of the download.

use super::reactive::{Derived, effect, on_removal, untrack};
use leptos::html::{ElementChild, custom};
use leptos::prelude::{AddAnyAttr, AnyView, IntoAny};
use leptos::tachys::html::directive::directive;
use send_wrapper::SendWrapper;
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event};

type Setup = Box<dyn FnOnce(&Element)>;

/// Receives a text as it was and as it now is.
type Apply = Box<dyn Fn(&Element, &str, &str)>;

pub struct Builder {
    tag: &'static str,
    setups: Vec<Setup>,
}

/// A tag, then any classes: `el("p hint")`.
pub fn el(tag_and_classes: &'static str) -> Builder {
    let (tag, classes) = tag_and_classes.split_once(' ').unwrap_or((tag_and_classes, ""));
    Builder { tag, setups: Vec::new() }.attr("class", classes)
}

impl Builder {
    /// Runs once the element exists.
    pub fn with(mut self, setup: Setup) -> Self {
        self.setups.push(setup);
        self
    }

    /// An empty value sets nothing.
    pub fn attr(self, name: &'static str, value: &str) -> Self {
        let value = value.to_string();
        if value.is_empty() {
            self
        } else {
            self.with(Box::new(move |element| _ = element.set_attribute(name, &value)))
        }
    }

    fn follow(self, text: Box<dyn Fn() -> String>, apply: Apply) -> Self {
        self.with(Box::new(move |element| {
            let (element, mut before) = (element.clone(), String::new());
            effect(Box::new(move || {
                let now = text();
                if now != before {
                    apply(&element, &before, &now);
                    before = now;
                }
            }));
        }))
    }

    /// An attribute that follows the state. It is absent while its value is empty.
    pub fn bind(self, name: &'static str, value: impl Fn() -> String + 'static) -> Self {
        self.follow(Box::new(value), set_attribute(name))
    }

    pub fn text(self, text: impl Fn() -> String + 'static) -> Self {
        self.follow(Box::new(text), Box::new(set_text))
    }

    /// Only for markup that the core built and escaped, never for text from a user or a link.
    pub fn markup(self, markup: impl Fn() -> String + 'static) -> Self {
        self.follow(Box::new(markup), Box::new(super::patch::update))
    }

    /// The text in a field.
    pub fn value(self, text: impl Fn() -> String + 'static) -> Self {
        self.follow(Box::new(text), Box::new(replace_value))
    }

    pub fn on(self, event: &'static str, handler: impl Fn(Event) + 'static) -> Self {
        self.with(listener(event, Box::new(handler)))
    }

    pub fn empty(self) -> AnyView {
        self.holding(Vec::new())
    }

    pub fn around(self, child: AnyView) -> AnyView {
        self.holding(vec![child])
    }

    pub fn holding(self, children: Vec<AnyView>) -> AnyView {
        let setups = Rc::new(Cell::new(self.setups));
        let set_up = move |element: Element| setups.take().into_iter().for_each(|setup| setup(&element));
        custom(self.tag).child(children).add_any_attr(directive(set_up, ())).into_any()
    }
}

fn set_attribute(name: &'static str) -> Apply {
    Box::new(move |element, _, value| {
        _ = if value.is_empty() { element.remove_attribute(name) } else { element.set_attribute(name, value) }
    })
}

fn replace_value(element: &Element, _before: &str, text: &str) {
    set_value(element, text);
}

fn set_text(element: &Element, _before: &str, text: &str) {
    element.set_text_content(Some(text));
}

pub fn value_of(element: &JsValue) -> String {
    js_sys::Reflect::get(element, &"value".into()).ok().and_then(|value| value.as_string()).unwrap_or_default()
}

/// Writing the same text back would still move the caret.
pub fn set_value(element: &Element, text: &str) {
    if value_of(element) != text {
        let _ = js_sys::Reflect::set(element, &"value".into(), &text.into());
    }
}

/// The element that an event came from.
pub fn target<T: JsCast>(event: &Event) -> T {
    JsValue::from(event.target()).unchecked_into()
}

fn listener(event: &'static str, handler: Box<dyn Fn(Event)>) -> Setup {
    Box::new(move |element| {
        let handler: Box<dyn FnMut(Event)> = Box::new(move |event| untrack(|| handler(event)));
        let (element, callback) = (element.clone(), Closure::wrap(handler));
        let _ = element.add_event_listener_with_callback(event, callback.as_ref().unchecked_ref());
        on_removal(Box::new(move || {
            _ = element.remove_event_listener_with_callback(event, callback.as_ref().unchecked_ref())
        }));
    })
}

pub fn all(views: Vec<AnyView>) -> AnyView {
    views.into_any()
}

pub fn nothing() -> AnyView {
    all(Vec::new())
}

pub fn plain(text: &str) -> AnyView {
    text.to_string().into_any()
}

/// Redrawn whenever something that it reads changes.
pub fn live(draw: impl Fn() -> AnyView + 'static) -> AnyView {
    fn erased(draw: SendWrapper<Box<dyn Fn() -> AnyView>>) -> AnyView {
        (move || draw()).into_any()
    }
    erased(SendWrapper::new(Box::new(draw)))
}

/// Redrawn only when `key` changes, so that what is inside keeps its focus and state until then.
pub fn keyed(key: impl Fn() -> String + 'static, draw: impl Fn(&str) -> AnyView + 'static) -> AnyView {
    keyed_erased(Box::new(key), Box::new(draw))
}

fn keyed_erased(key: Box<dyn Fn() -> String>, draw: Box<dyn Fn(&str) -> AnyView>) -> AnyView {
    let key = Derived::new(move |_| key());
    live(move || {
        let key = key.read();
        untrack(|| draw(&key))
    })
}

pub fn when(condition: impl Fn() -> bool + 'static, draw: impl Fn() -> AnyView + 'static) -> AnyView {
    fn erased(condition: Box<dyn Fn() -> bool>, draw: Box<dyn Fn() -> AnyView>) -> AnyView {
        keyed(move || present(condition()), move |key| if key.is_empty() { nothing() } else { draw() })
    }
    erased(Box::new(condition), Box::new(draw))
}

/// The value of an attribute that is either there or not.
pub fn present(is_there: bool) -> String {
    if is_there { "true" } else { "" }.into()
}
