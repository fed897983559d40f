//! Keeps the many readers of a few long-lived signals cheap.

use leptos::prelude::*;
use leptos::reactive::graph::{Subscriber, ToAnySubscriber};

/// Unlike a memo, it does not wake every reader to ask whether it has changed. It follows `source` before the next paint.
pub fn steady<T: Clone + PartialEq + Send + Sync + 'static>(source: Signal<T>) -> ReadSignal<T> {
    let (value, set_value) = signal(source.get_untracked());
    Effect::new(move || {
        let next = source.get();
        if next != *value.read_untracked() {
            set_value.set(next);
        }
    });
    value
}

/// Lets go of its sources when its part of the page goes. Leptos would keep it on their lists for as long as they last.
pub fn tidy<T: Send + Sync + 'static>(memo: Memo<T>) -> Memo<T> {
    let reader = ArcMemo::from(memo).to_any_subscriber();
    on_cleanup(move || reader.clear_sources(&reader));
    memo
}
