//! The signals that the page shares. All that it shows is computed from `sheet`; no signal writes to another.

use crate::analysis::Analysis;
use crate::device::{DEVICES, Setup};
use crate::expr::{Mask, mask_of};
use crate::problem::{Problem, link};
use crate::quantity::Style;
use crate::sheet::Sheet;
use crate::solve::State;
use crate::steps::{self, Tier};
use crate::text::Text;
use leptos::prelude::*;
use send_wrapper::SendWrapper;

/// How many steps are on show while the answers are hidden, and for which givens.
#[derive(Clone, Default)]
struct Revealed(usize, Problem);

#[derive(Clone, Copy)]
pub struct App {
    pub sheet: RwSignal<Sheet>,
    /// Changes when the device or one of its options does, and not before.
    pub setup_key: Memo<(&'static str, Vec<&'static str>)>,
    pub style: Memo<Style>,
    /// The variable whose field has the focus.
    pub focus: RwSignal<Option<&'static str>>,
    pub last_typed: RwSignal<Option<&'static str>>,
    pub is_dark: RwSignal<bool>,
    pub is_printing: RwSignal<bool>,
    pub prints_started: StoredValue<u32>,
    /// The next change of address is a new entry in the browser's history.
    pub starts_entry: StoredValue<bool>,
    analysis: Memo<SendWrapper<Analysis>>,
    revealed: RwSignal<Revealed>,
    /// The variables whose values may be shown.
    pub told: Memo<Mask>,
}

pub fn app() -> App {
    expect_context()
}

/// The text in whichever language is current.
pub fn say(text: Text) -> impl Fn() -> &'static str + Copy + Send + Sync + 'static {
    let style = app().style;
    move || text.get(style.get().lang)
}

fn setup_of(problem: &Problem) -> Setup {
    problem.setup().unwrap_or_else(|| problem.setup_of(DEVICES[0]))
}

fn solution_of(problem: &Problem, analysis: &Analysis) -> usize {
    let chosen = problem.page.get(link::SOLUTION).and_then(|text| text.parse::<usize>().ok());
    chosen.filter(|nth| (1..=analysis.solutions.len()).contains(nth)).map_or(0, |nth| nth - 1)
}

fn steps_revealed(problem: &Problem, revealed: &Revealed) -> usize {
    match problem.flag(link::HIDE) {
        true if revealed.1.states_the_same(problem) => revealed.0,
        true => 0,
        false => usize::MAX,
    }
}

impl App {
    pub fn provide(sheet: Sheet) -> Self {
        let (sheet, revealed) = (RwSignal::new(sheet), RwSignal::new(Revealed::default()));
        let analyse = move |_: Option<&_>| {
            sheet.with(|sheet| SendWrapper::new(Analysis::on(setup_of(&sheet.problem), &sheet.problem)))
        };
        let analysis = Memo::new_with_compare(analyse, |_, _| true);
        let told = Memo::new(move |_| {
            let (sheet, analysis) = (sheet.read(), analysis.read());
            let count = steps_revealed(&sheet.problem, &revealed.read());
            let Some(state) =
                analysis.solutions.get(solution_of(&sheet.problem, &analysis)).filter(|_| count < usize::MAX)
            else {
                return if count == usize::MAX { Mask::MAX } else { 0 };
            };
            let worked = steps::worked(&analysis, state);
            let shown = worked.iter().filter(|step| step.tier == Tier::Main).take(count);
            state.ancestry(mask_of(shown.map(steps::Worked::var))) | analysis.inputs.vars()
        });
        let setup_key = Memo::new(move |_| {
            let setup = sheet.with(|sheet| setup_of(&sheet.problem));
            (setup.device.id, setup.chosen)
        });
        let app = Self {
            sheet,
            setup_key,
            style: Memo::new(move |_| sheet.read().problem.style()),
            focus: RwSignal::new(None),
            last_typed: RwSignal::new(None),
            is_dark: super::browser::media("(prefers-color-scheme: dark)"),
            is_printing: RwSignal::new(false),
            prints_started: StoredValue::new(0),
            starts_entry: StoredValue::new(false),
            analysis,
            revealed,
            told,
        };
        provide_context(app);
        app
    }

    /// Tracks the device and its options alone.
    pub fn setup(self) -> Setup {
        self.setup_key.with(|_| ());
        self.sheet.with_untracked(|sheet| setup_of(&sheet.problem))
    }

    pub fn with<T>(self, read: impl FnOnce(&Problem, &Analysis) -> T) -> T {
        read(&self.sheet.read().problem, &self.analysis.read())
    }

    /// With the solution on show, if there is one.
    pub fn with_solution<T>(self, read: impl FnOnce(&Analysis, &State) -> T) -> Option<T> {
        self.with(|problem, analysis| Some(read(analysis, analysis.solutions.get(solution_of(problem, analysis))?)))
    }

    pub fn solution(self) -> usize {
        self.with(solution_of)
    }

    pub fn flag(self, key: &str) -> bool {
        self.sheet.read().problem.flag(key)
    }

    pub fn hides_answers(self) -> bool {
        self.told.get() != Mask::MAX
    }

    pub fn steps_revealed(self) -> usize {
        steps_revealed(&self.sheet.read().problem, &self.revealed.read())
    }

    pub fn reveal(self, steps: usize) {
        self.revealed.set(Revealed(steps, self.sheet.with_untracked(|sheet| sheet.problem.clone())));
    }

    pub fn edit(self, change: &mut dyn FnMut(&mut Problem)) {
        self.sheet.update(|sheet| sheet.edit(change));
    }

    /// A change of problem, which Back undoes.
    pub fn navigate(self, change: &mut dyn FnMut(&mut Sheet)) {
        self.starts_entry.set_value(true);
        self.last_typed.set(None);
        self.sheet.update(|sheet| change(sheet));
    }
}
