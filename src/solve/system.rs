//! Drives one problem forward: substitute, check, branch, and apply the next default when nothing else moves.

use super::budget::Budget;
use super::plan::{Link, Loop, Planner};
use super::state::{Cause, Equations, Failure, How, State, Step};
use super::witness::{Knowledge, Witness};
use crate::device::{Equation, Model, Order, Role};
use crate::expr::{MAX_VARS, Mask, NOTHING_KNOWN, Values, Var, bit, mask_of, members};
use std::cell::RefCell;
use std::rc::Rc;

/// The work allowed for one solve, and for each of the many that model a mistake.
const WORK: [u64; 2] = [1_200_000, 50_000];
const MOST_SOLUTIONS: usize = 16;

pub struct System<'a> {
    original: &'a Rc<Model>,
    pub model: &'a Model,
    relations: &'a [Rc<Equation>],
    pub equations: Vec<Rc<Equation>>,
    pub generic: Rc<Witness>,
    unbounded: Mask,
    pub switches: Mask,
    budget: Budget,
    /// From the branch that got furthest.
    failure: RefCell<Option<Box<Failure>>>,
}

type Outcome = Result<(), Box<Failure>>;

fn failure(cause: Cause, sources: Mask, state: &State) -> Box<Failure> {
    Box::new(Failure { cause, sources, state: state.clone() })
}

/// The field that a relation was typed into.
fn field_of(equation: &Equation) -> Mask {
    if equation.role == Role::Relation { equation.left.vars() } else { 0 }
}

impl<'a> System<'a> {
    pub fn new(original: &'a Rc<Model>, model: &'a Model, relations: &'a [Rc<Equation>]) -> Self {
        let equations = relations.iter().chain(&model.equations).cloned().collect();
        let (generic, unbounded) = (Witness::generic(original), model.unbounded_vars());
        let switches = model.equations.iter().fold(0, |mask, equation| mask | equation.switches);
        Self {
            original,
            model,
            relations,
            equations,
            generic,
            unbounded,
            switches,
            budget: Budget::of(WORK[usize::from(!std::ptr::eq(model, &**original))]),
            failure: None.into(),
        }
    }

    pub fn start(&self) -> State {
        let idle = self.equations.iter().enumerate().filter(|(_, equation)| !equation.applies(&NOTHING_KNOWN));
        State {
            values: NOTHING_KNOWN,
            known: 0,
            void: 0,
            void_reasons: Vec::new(),
            assumed: 0,
            sources: [0; MAX_VARS],
            steps: Vec::with_capacity(self.model.variables.len()),
            mismatches: Vec::new(),
            beyond_reach: 0,
            live: self.equations.iter().map(|equation| equation.vars).collect(),
            spent: idle.fold(0, |set, (i, _)| set | 1 << i),
            barren: 0,
            leaned_on: 0,
        }
    }

    /// False once the work allowed is used up.
    pub fn spend(&self, work: u32) -> bool {
        self.budget.spend(work)
    }

    pub fn into_failure(self) -> Box<Failure> {
        self.failure.take().unwrap_or_else(|| failure(Cause::Unmet, 0, &self.start()))
    }

    fn record(&self, failure: Box<Failure>) {
        let mut best = self.failure.borrow_mut();
        if best.as_ref().is_none_or(|best| failure.state.steps.len() > best.state.steps.len()) {
            *best = Some(failure);
        }
    }

    /// Runs a trial, keeping its failure apart from those of the real problem.
    pub fn aside(&self, state: State, knowledge: &Knowledge) -> Result<Vec<State>, Option<Box<Failure>>> {
        let (kept, mut found) = (self.failure.take(), Vec::new());
        self.settle(state, knowledge, false, &mut found);
        let failure = self.failure.replace(kept);
        if found.is_empty() { Err(failure) } else { Ok(found) }
    }

    pub fn broken_order(&self, var: Var, values: &Values) -> Option<Order> {
        self.model.orders.iter().copied().filter(|order| order.low == var || order.high == var).find(|order| {
            let (low, high) = (values[order.low], values[order.high]);
            if order.may_equal { low > high * (1.0 + 1e-12) } else { low >= high * (1.0 - 1e-9) }
        })
    }

    pub fn give(&self, state: &mut State, var: Var, x: f64, how: How) -> Outcome {
        if matches!(how, How::Assumed) {
            state.assumed |= bit(var);
        }
        self.set(state, Step { var, how, inputs: 0 }, x, bit(var))
    }

    fn set(&self, state: &mut State, step: Step, x: f64, sources: Mask) -> Outcome {
        let var = step.var;
        state.values[var] = x;
        state.known |= bit(var);
        state.sources[var] = sources;
        state.steps.push(step);
        // A peak at 90° says only that the lining reaches across 90°.
        let is_on_plateau = |equation: &Rc<Equation>| {
            equation.plateau().is_some_and(|level| (x - level).abs() < 1e-7) && equation.left.vars() == bit(var)
        };
        state.barren |= self.equations.iter().position(is_on_plateau).map_or(0, |i| 1 << i);
        if x == 0.0 {
            for (i, equation) in self.equations.iter().enumerate() {
                if equation.vars & bit(var) != 0 {
                    state.live[i] = equation.residual.live_vars(&state.values, self.unbounded);
                }
                if equation.only_if_zero.is_some_and(|(gate, _)| gate == var) {
                    state.spent = state.spent & !(1 << i) | Equations::from(!equation.applies(&state.values)) << i;
                }
            }
        }
        self.broken_order(var, &state.values).map_or(Ok(()), |order| {
            Err(failure(Cause::Misordered(order), state.sources_of(bit(order.low) | bit(order.high)), state))
        })
    }

    /// Takes a computed value, if its range allows.
    fn accept(&self, state: &mut State, step: Step, x: f64) -> Outcome {
        let var = step.var;
        let fields = match &step.how {
            How::Direct { equation, .. } => field_of(equation),
            how => how.equations().iter().fold(0, |fields, equation| fields | field_of(equation)),
        };
        let sources = state.sources_of(step.inputs) | fields;
        let range = self.model.variables[var].range;
        let x = range.snap(x, self.generic.scales[var]);
        // A zero that switches equations must be there from the start, so it goes back for another attempt.
        let switches = x == 0.0 && self.equations.iter().any(|e| e.only_if_zero.is_some_and(|(gate, _)| gate == var));
        if range.contains(x) && !switches {
            return self.set(state, step, x, sources);
        }
        let lapse = self.model.lapses.iter().find(|lapse| {
            lapse.vars & bit(var) != 0
                && lapse.vars & (state.known | state.leaned_on) == 0
                && lapse.through & !step.inputs == 0
        });
        let (vars, reason) = match (self.model.unbounded.iter().find(|(own, _)| *own == var), lapse) {
            (Some((_, reason)), _) if x.is_infinite() => (bit(var), *reason),
            (_, Some(lapse)) if x < 0.0 && lapse.when.holds(&state.values) => (lapse.vars, lapse.reason),
            _ if x.is_finite() => return Err(failure(Cause::OutOfRange { var, value: x }, sources, state)),
            _ => return Err(failure(Cause::NoRoot(var), sources, state)),
        };
        state.void |= vars;
        state.void_reasons.push((vars, reason));
        Ok(())
    }

    /// Checks each equation that has no unknown left.
    fn verify(&self, state: &mut State) -> Outcome {
        for (i, equation) in self.equations.iter().enumerate() {
            if state.live[i] & !state.known != 0 || state.spent >> i & 1 != 0 {
                continue;
            }
            state.spent |= 1 << i;
            if !equation.holds(&state.values) {
                let solved_for =
                    state.steps.last().filter(|step| step.how.equations().iter().any(|e| Rc::ptr_eq(e, equation)));
                let wiped_out = members(equation.vars & !state.known).next();
                let cause = wiped_out.or(solved_for.map(|step| step.var)).map_or(Cause::Unmet, Cause::NoRoot);
                return Err(failure(cause, state.sources_of(equation.vars) | field_of(equation), state));
            }
        }
        Ok(())
    }

    /// Settles `state`, then supplies each of `pending` that is still unknown, settling again after each.
    pub fn complete(
        &self,
        state: State,
        knowledge: Knowledge,
        pending: &[(Var, f64, How)],
        solutions: &mut Vec<State>,
    ) {
        let mut settled = Vec::new();
        // Cancelling makes a poor step, so it waits for the defaults unless it could decide one of them.
        let waiting = mask_of(pending.iter().map(|(var, ..)| *var));
        let mut substituted = Vec::new();
        self.settle(state, &knowledge, false, &mut substituted);
        for state in substituted {
            let open = waiting & !state.known & !state.void;
            if open == 0 || knowledge.determined(open) != 0 {
                self.settle(state, &knowledge, true, &mut settled);
            } else {
                settled.push(state);
            }
        }
        for mut state in settled {
            let next = pending.iter().enumerate().find_map(|(place, (var, x, _))| {
                if (state.known | state.void | state.beyond_reach) & bit(*var) != 0 {
                    return None;
                }
                let mut next = match *x {
                    0.0 => knowledge.with_zero(self.original, self.relations, *var),
                    _ => knowledge.clone(),
                };
                next.learn(*var);
                // A hoist at constant speed cannot also come to rest, whatever its speed.
                let is_given = matches!(pending[place].2, How::Given);
                (is_given || next.witness.is_exact || !knowledge.witness.is_exact).then_some((place, next))
            });
            let Some((place, next)) = next else {
                // Only a skipped default leaves anything pending here, and then nothing has been cancelled yet.
                let is_done = waiting & !(state.known | state.void | state.beyond_reach) == 0;
                if is_done {
                    solutions.push(state)
                } else {
                    self.settle(state, &knowledge, true, solutions)
                }
                continue;
            };
            let (var, x, how) = pending[place].clone();
            match self.give(&mut state, var, x, how) {
                Ok(()) => self.complete(state, next, &pending[place + 1..], solutions),
                Err(failure) => self.record(failure),
            }
        }
    }

    /// Works out all that follows, and adds each surviving branch to `settled`.
    fn settle(&self, mut state: State, knowledge: &Knowledge, may_cancel: bool, settled: &mut Vec<State>) {
        while settled.len() < MOST_SOLUTIONS {
            if let Err(failure) = self.verify(&mut state) {
                return self.record(failure);
            }
            let Some(mut candidates) = self.next_candidates(&mut state, knowledge, may_cancel) else {
                return settled.push(state);
            };
            let Some((last, x)) = candidates.pop() else { continue };
            for (step, x) in candidates {
                let mut branch = state.clone();
                match self.accept(&mut branch, step, x) {
                    Ok(()) => self.settle(branch, knowledge, may_cancel, settled),
                    Err(failure) => self.record(failure),
                }
            }
            if let Err(failure) = self.accept(&mut state, last, x) {
                return self.record(failure);
            }
        }
    }

    /// The possible values of one more variable; an empty list after a dead end, and `None` when nothing is left.
    fn next_candidates(&self, state: &mut State, knowledge: &Knowledge, may_cancel: bool) -> Option<Vec<(Step, f64)>> {
        let planner = Planner::new(self, state, &knowledge.witness);
        if let Some(link) = planner.next_link() {
            return Some(self.follow(state, link));
        }
        let open = knowledge.determined(self.model.in_use() & !state.known & !state.void & !state.beyond_reach);
        if open == 0 {
            return None;
        }
        if let Some(cycle) = planner.find_loop(open) {
            let cycle = self.better_posed(planner, state, open, cycle);
            return Some(self.follow(state, Link::Loop(Rc::new(cycle))));
        }
        if state.void != 0 {
            state.void |= open;
            return None;
        }
        let found = if may_cancel { self.by_cancelling(state, knowledge, open) } else { None };
        if found.is_none() && !self.spend(0) {
            state.beyond_reach |= open;
        }
        found
    }

    /// Guessing one variable can squeeze the roots into a sliver that guessing another spreads out.
    fn better_posed(&self, planner: Planner, state: &State, open: Mask, cycle: Loop) -> Loop {
        let has_no_root = |cycle: &Loop| self.roots(cycle, &state.values).is_some_and(|roots| roots.is_empty());
        if !cycle.is_nested() || !has_no_root(&cycle) {
            return cycle;
        }
        let others = members(cycle.unknowns() & !bit(cycle.tear)).filter_map(|tear| planner.loop_guessing(tear, open));
        others.take(3).find(|other| !has_no_root(other)).unwrap_or(cycle)
    }

    fn follow(&self, state: &mut State, link: Link) -> Vec<(Step, f64)> {
        let cycle = match link {
            Link::Direct { index, equation, var } => {
                let inputs = state.live[index] & state.known;
                let step = |form| Step { var, how: How::Direct { equation: equation.clone(), form }, inputs };
                let forms = equation.forms(var).iter().enumerate();
                let found: Vec<_> = forms.map(|(i, form)| (step(i), form.eval(&state.values))).collect();
                if found.iter().any(|(_, x)| !x.is_nan()) {
                    return found;
                }
                // 0/0 or the root of a negative: a scan tells "any value" from "none".
                Rc::new(Loop::single(index, equation, var))
            }
            Link::Loop(cycle) => cycle,
        };
        let inputs = cycle.equations().iter().fold(0, |vars, equation| vars | equation.vars) & state.known;
        let step = Step { var: cycle.tear, how: How::Loop(cycle.clone()), inputs };
        match self.roots(&cycle, &state.values).filter(|_| self.spend(0)) {
            None => {
                state.barren |= 1 << cycle.closing_index;
                if !self.spend(0) {
                    state.beyond_reach |= cycle.unknowns();
                }
                Vec::new()
            }
            Some(roots) if roots.is_empty() => vec![(step, f64::NAN)],
            Some(roots) => {
                if roots.iter().all(|x| self.model.variables[cycle.tear].range.spans(*x)) {
                    state.leaned_on |= cycle.unknowns();
                }
                roots.into_iter().map(|x| (step.clone(), x)).collect()
            }
        }
    }
}
