//! Leptos's signals, memos and effects, each behind one erased type.
//! Leptos compiles them afresh for every value type, which was a tenth of the download.

use leptos::prelude::{ArcMemo, Memo, ReadUntracked, RenderEffect, RwSignal, Set, Track, Update, on_cleanup};
use leptos::reactive::graph::{AnySubscriber, Subscriber, ToAnySubscriber};
use send_wrapper::SendWrapper;
use std::any::Any;
use std::marker::PhantomData;
use std::rc::Rc;

pub use leptos::prelude::untrack;

type Value = Rc<dyn Any>;

/// Given the value before, it gives `None` where that still holds.
type Compute = Box<dyn Fn(Option<&dyn Any>) -> Option<Value>>;

fn typed<T: 'static>(value: Value) -> Rc<T> {
    value.downcast().unwrap_or_else(|_| unreachable!("a signal keeps its type"))
}

/// A value that the user sets.
pub struct Source<T>(RwSignal<SendWrapper<Value>>, PhantomData<T>);

/// A value computed from others, again only when they change.
pub struct Derived<T>(Memo<SendWrapper<Value>>, PhantomData<T>);

impl<T> Copy for Source<T> {}
impl<T> Clone for Source<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Derived<T> {}
impl<T> Clone for Derived<T> {
    fn clone(&self) -> Self {
        *self
    }
}

fn read_source(signal: RwSignal<SendWrapper<Value>>) -> Value {
    signal.track();
    Value::clone(&signal.read_untracked())
}

fn read_derived(memo: Memo<SendWrapper<Value>>) -> Value {
    memo.track();
    Value::clone(&memo.read_untracked())
}

fn update_source(signal: RwSignal<SendWrapper<Value>>, change: &mut dyn FnMut(&mut Value)) {
    signal.try_update(|value| change(value));
}

impl<T: Clone + 'static> Source<T> {
    pub fn new(value: T) -> Self {
        Self(RwSignal::new(SendWrapper::new(Rc::new(value))), PhantomData)
    }

    pub fn read(self) -> Rc<T> {
        typed(read_source(self.0))
    }

    pub fn get(self) -> T {
        T::clone(&self.read())
    }

    /// Does nothing once its component has gone, as when a timer outlives it.
    pub fn set(self, value: T) {
        self.0.try_set(SendWrapper::new(Rc::new(value)));
    }

    pub fn update(self, mut change: impl FnMut(&mut T)) {
        update_source(self.0, &mut |value| {
            let mut own = typed(std::mem::replace(value, Rc::new(())));
            change(Rc::make_mut(&mut own));
            *value = own;
        });
    }
}

/// A computed value that wakes its readers only when it changes. A memo wakes them all to ask, and with some
/// hundreds of labels and fields that was a fifth of a keystroke. It lags its sources until effects have run.
pub fn settled<T: PartialEq + 'static>(compute: impl Fn() -> T + 'static) -> Source<T> {
    fn erased(compute: Compute) -> RwSignal<SendWrapper<Value>> {
        let mut latest: Value = Rc::new(());
        let signal = RwSignal::new(SendWrapper::new(latest.clone()));
        effect(Box::new(move || {
            if let Some(changed) = compute(Some(&*latest)) {
                latest = changed;
                signal.try_set(SendWrapper::new(latest.clone()));
            }
        }));
        signal
    }
    Source(erased(when_changed(move |_| compute())), PhantomData)
}

fn when_changed<T: PartialEq + 'static>(compute: impl Fn(Option<&T>) -> T + 'static) -> Compute {
    Box::new(move |before| {
        let before = before.and_then(|value| value.downcast_ref());
        let value = compute(before);
        (before != Some(&value)).then(|| Rc::new(value) as Value)
    })
}

fn memo(compute: Compute) -> Memo<SendWrapper<Value>> {
    let compute = SendWrapper::new(compute);
    let memo = ArcMemo::new_owning(move |before: Option<SendWrapper<Value>>| {
        match compute(before.as_ref().map(|value| &***value)) {
            Some(changed) => (SendWrapper::new(changed), true),
            None => (before.unwrap_or_else(|| SendWrapper::new(Rc::new(()))), false),
        }
    });
    unsubscribe_on_removal(memo.to_any_subscriber());
    memo.into()
}

impl<T: 'static> Derived<T> {
    /// `compute` is given the value before. What depends on it is left alone while the value stays equal.
    pub fn new(compute: impl Fn(Option<&T>) -> T + 'static) -> Self
    where
        T: PartialEq,
    {
        Self(memo(when_changed(compute)), PhantomData)
    }

    /// For a value that is not worth comparing.
    pub fn always_new(compute: impl Fn() -> T + 'static) -> Self {
        Self(memo(Box::new(move |_| Some(Rc::new(compute())))), PhantomData)
    }

    pub fn read(self) -> Rc<T> {
        typed(read_derived(self.0))
    }

    pub fn get(self) -> T
    where
        T: Clone,
    {
        T::clone(&self.read())
    }
}

/// Runs when the present component is removed.
pub fn on_removal(action: Box<dyn FnOnce()>) {
    let action = SendWrapper::new(action);
    on_cleanup(move || action.take()());
}

/// Leptos leaves a dropped subscriber in the lists of what it read, which would grow with every edit.
fn unsubscribe_on_removal(subscriber: AnySubscriber) {
    on_removal(Box::new(move || subscriber.clear_sources(&subscriber)));
}

/// Runs now, and again whenever what it reads changes, until the present component is removed.
pub fn effect(mut run: Box<dyn FnMut()>) {
    let effect = RenderEffect::new(move |_| run());
    unsubscribe_on_removal(effect.to_any_subscriber());
    on_removal(Box::new(move || drop(effect)));
}
