//! Chooses what to solve next, from which variables are known and not from their values.

use super::span::Span;
use super::state::{Equations, State};
use super::system::System;
use super::witness::Witness;
use crate::device::{Equation, Role};
use crate::expr::{Expr, MAX_VARS, Mask, Var, bit, members};
use std::rc::Rc;

/// Loops within loops.
const MOST_NESTING: u32 = 3;

#[derive(Clone)]
pub enum Link {
    /// The equation, rearranged for its one unknown.
    Direct {
        index: usize,
        equation: Rc<Equation>,
        var: Var,
    },
    Loop(Rc<Loop>),
}

/// Guess `tear`, follow the `chain`, and see how far the `closing` equation misses.
pub struct Loop {
    pub tear: Var,
    pub chain: Vec<Link>,
    pub closing: Rc<Equation>,
    pub(super) closing_index: usize,
    /// The miss is a straight line in the guess, so no scan is needed.
    pub(super) is_affine: bool,
}

impl Link {
    fn unknowns(&self) -> Mask {
        match self {
            Self::Direct { var, .. } => bit(*var),
            Self::Loop(cycle) => cycle.unknowns(),
        }
    }

    fn visit(&self, each: &mut dyn FnMut(usize, &Rc<Equation>)) {
        match self {
            Self::Direct { index, equation, .. } => each(*index, equation),
            Self::Loop(cycle) => cycle.visit(each),
        }
    }
}

impl Loop {
    pub(super) fn single(index: usize, equation: Rc<Equation>, var: Var) -> Self {
        Self { tear: var, chain: Vec::new(), closing: equation, closing_index: index, is_affine: false }
    }

    pub fn unknowns(&self) -> Mask {
        self.chain.iter().fold(bit(self.tear), |vars, link| vars | link.unknowns())
    }

    fn visit(&self, each: &mut dyn FnMut(usize, &Rc<Equation>)) {
        self.chain.iter().for_each(|link| link.visit(each));
        each(self.closing_index, &self.closing);
    }

    pub(super) fn is_nested(&self) -> bool {
        self.chain.iter().any(|link| matches!(link, Link::Loop(_)))
    }

    pub fn equations(&self) -> Vec<Rc<Equation>> {
        let mut equations = Vec::new();
        self.visit(&mut |_, equation| equations.push(equation.clone()));
        equations
    }

    /// Roughly the evaluations that it takes to solve.
    fn cost(&self) -> usize {
        let link_cost = |link: &Link| match link {
            Link::Direct { equation, var, .. } => equation.forms(*var).len().pow(2),
            Link::Loop(inner) => inner.cost(),
        };
        (1 + self.chain.iter().map(link_cost).sum::<usize>()) * if self.is_affine { 2 } else { 60 }
    }
}

#[derive(Clone, Copy)]
pub struct Planner<'a> {
    system: &'a System<'a>,
    witness: &'a Witness,
    live: &'a [Mask],
    known: Mask,
    void: Mask,
    used: Equations,
    is_inside_loop: bool,
}

impl<'a> Planner<'a> {
    pub fn new(system: &'a System, state: &'a State, witness: &'a Witness) -> Self {
        let (known, void, used) = (state.known, state.void | state.beyond_reach, state.spent | state.barren);
        Self { system, witness, live: &state.live, known, void, used, is_inside_loop: false }
    }

    fn unused(self) -> impl Iterator<Item = (usize, &'a Rc<Equation>)> {
        self.system
            .equations
            .iter()
            .enumerate()
            .filter(move |(i, _)| self.live[*i] & self.void == 0 && self.used >> i & 1 == 0)
    }

    /// An equation with one unknown: one that rearranges if possible, and a law before its restatement.
    pub fn next_link(self) -> Option<Link> {
        let mut best: Option<(u8, usize, Var)> = None;
        for (index, equation) in self.unused() {
            let unknown = self.live[index] & !self.known;
            if !unknown.is_power_of_two() {
                continue;
            }
            let var = unknown.trailing_zeros() as Var;
            let runs_backward = equation.left != Expr::Var(var);
            // Undoing a plateau inside a loop would lose every root on it.
            if !equation.can_give(var) || (self.is_inside_loop && runs_backward && equation.plateau().is_some()) {
                continue;
            }
            let rank = 2 * u8::from(equation.forms(var).is_empty()) + u8::from(equation.role == Role::Restated);
            if best.is_none_or(|(best_rank, ..)| rank < best_rank) {
                best = Some((rank, index, var));
            }
            if rank == 0 {
                break;
            }
        }
        let (rank, index, var) = best?;
        let equation = self.system.equations[index].clone();
        Some(if rank < 2 {
            Link::Direct { index, equation, var }
        } else {
            Link::Loop(Rc::new(Loop::single(index, equation, var)))
        })
    }

    fn take(&mut self, link: &Link) {
        self.known |= link.unknowns();
        link.visit(&mut |index, _| self.used |= 1 << index);
    }

    /// What substitution alone would reach if `vars` were known too.
    pub fn reach(mut self, vars: Mask) -> Mask {
        self.known |= vars;
        while let Some(link) = self.next_link() {
            self.take(&link);
        }
        self.known
    }

    /// The cheapest loop that solves some of `open`.
    pub fn find_loop(self, open: Mask) -> Option<Loop> {
        (1..=MOST_NESTING).find_map(|nesting| self.cheapest_loop(open, nesting))
    }

    pub fn loop_guessing(self, tear: Var, open: Mask) -> Option<Loop> {
        self.loop_from(tear, open, 2)
    }

    fn cheapest_loop(self, open: Mask, nesting: u32) -> Option<Loop> {
        let mut loops = members(open & !self.known).filter_map(|tear| self.loop_from(tear, open, nesting));
        // Comparing every three-deep loop would take longer than solving the first.
        if nesting == MOST_NESTING { loops.next() } else { loops.min_by_key(Loop::cost) }
    }

    fn loop_from(mut self, tear: Var, open: Mask, nesting: u32) -> Option<Loop> {
        self.known |= bit(tear);
        self.is_inside_loop = true;
        let mut chain = Vec::new();
        while self.system.spend(1) {
            for (index, equation) in self.unused().filter(move |(i, _)| self.live[*i] & !self.known == 0) {
                let cycle = self.close(tear, &chain, index);
                if equation.role != Role::OneWay && self.is_constraint(&cycle) {
                    return Some(cycle);
                }
                self.used |= 1 << index;
            }
            let inner = || {
                (1..nesting).find_map(|depth| self.cheapest_loop(open, depth)).map(|inner| Link::Loop(Rc::new(inner)))
            };
            let link = self.next_link().or_else(inner)?;
            self.take(&link);
            chain.push(link);
        }
        None
    }

    /// The loop that ends in this equation, without the links that it does not need.
    fn close(self, tear: Var, links: &[Link], closing_index: usize) -> Loop {
        let mut needed = self.live[closing_index];
        let mut chain = Vec::new();
        for link in links.iter().rev() {
            if link.unknowns() & needed != 0 {
                link.visit(&mut |index, _| needed |= self.live[index]);
                chain.insert(0, link.clone());
            }
        }
        let mut cycle =
            Loop { chain, ..Loop::single(closing_index, self.system.equations[closing_index].clone(), tear) };
        let moving = cycle.unknowns();
        let is_affine = |link: &Link| match link {
            Link::Direct { equation, var, .. } => matches!(equation.forms(*var), [form] if form.is_affine_in(moving)),
            Link::Loop(_) => false,
        };
        cycle.is_affine = cycle.chain.iter().all(is_affine) && cycle.closing.residual.is_affine_in(moving);
        cycle
    }

    /// False where the closing equation only restates the chain, and would be met by any guess.
    fn is_constraint(self, cycle: &Loop) -> bool {
        let (unknowns, mut span, mut independent) = (cycle.unknowns(), Span::default(), true);
        let mut direction = [0.0; MAX_VARS];
        self.system.spend(cycle.chain.len() as u32);
        cycle.visit(&mut |index, equation| {
            let size = equation.residual.sized(&self.witness.values).1.max(1e-300);
            let partial = |var: Var| {
                if self.live[index] & bit(var) == 0 {
                    return 0.0;
                }
                direction[var] = self.witness.scales[var];
                let rate = equation.residual.slope(&self.witness.values, &direction).1;
                direction[var] = 0.0;
                rate / size
            };
            independent = independent && span.add(&members(unknowns).map(partial).collect::<Vec<_>>()).is_some();
        });
        independent
    }
}
