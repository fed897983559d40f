//! The usual links between a worksheet's parts and a device that might be added to it.

use super::edit::{free_id, with_names};
use super::parts::qualified;
use crate::devices::DEVICES;
use crate::engine::device::{Device, Setup};
use crate::notation::expr::Values;
use crate::notation::message::Message;
use crate::problem::statement::Problem;

#[derive(Clone, PartialEq)]
pub struct Proposal {
    pub device: &'static str,
    /// Each a field and the relation to type into it, with the names that they will have.
    pub links: Vec<(String, String)>,
}

struct Side<'a> {
    id: &'a str,
    setup: &'a Setup,
    /// Empty where the part is not solved.
    values: &'a Values,
}

/// One for each device that the problem has a usual link to or from. `values` are those of its solution, if it has one.
pub fn proposals(problem: &Problem, values: &Values) -> Vec<Proposal> {
    let mut sheet = problem.clone();
    sheet.make_worksheet();
    let Some(joined) = sheet.joined() else { return Vec::new() };
    let setups: Vec<Option<Setup>> = joined.parts.iter().map(Problem::setup).collect();
    let sides = joined.model.parts.iter().zip(&setups).zip(&joined.parts).filter_map(|((part, setup), alone)| {
        Some((
            Side { id: &part.id, setup: setup.as_ref()?, values: values.get(part.vars.clone()).unwrap_or(&[]) },
            alone,
        ))
    });
    let sides: Vec<_> = sides.collect();
    let propose = |device: &&'static Device| {
        let (id, setup) = (free_id(&sheet, device.id), device.setup(&|_| None));
        let new = Side { id: &id, setup: &setup, values: &[] };
        // The latest part is the likeliest to be carried on from.
        let onward = sides.iter().rev().find_map(|(old, _)| links(old, &new, &|_| true));
        let is_blank = |alone: &Problem, name: &str| alone.given.get(name).is_none_or(|text| text.trim().is_empty());
        let feeding = || sides.iter().rev().find_map(|(old, alone)| links(&new, old, &|name| is_blank(alone, name)));
        Some(Proposal { device: device.id, links: onward.or_else(feeding)? })
    };
    DEVICES.iter().filter_map(propose).collect()
}

/// The route's first link, which may well be solved backward, and those of the others that already have a value.
fn links(from: &Side, to: &Side, is_free: &dyn Fn(&str) -> bool) -> Option<Vec<(String, String)>> {
    let route = from.setup.device.onward.iter().find(|route| to.setup.device.takes.contains(&route.to))?;
    let (source, target) = (&from.setup.model, &to.setup.model);
    if !from.values.is_empty() && !route.suits(source, from.values, target) {
        return None;
    }
    let has_value = |(name, formula): &&(&str, &str)| {
        !from.values.is_empty()
            && target.variables[target.var(name)].range.contains(source.formula(formula).eval(from.values))
    };
    let link = |(name, formula): &(&str, &str)| {
        (qualified(to.id, name), with_names(formula, &|word| source.find(word).map(|_| qualified(from.id, word))))
    };
    let (first, others) = route.carries.split_first().filter(|((name, _), _)| is_free(name))?;
    Some(
        std::iter::once(first)
            .chain(others.iter().filter(has_value).filter(|(name, _)| is_free(name)))
            .map(link)
            .collect(),
    )
}

impl Problem {
    /// Adds the part with its links, and returns its id.
    pub(crate) fn accept(&mut self, proposal: &Proposal) -> Result<String, Message> {
        let id = self.add_part(proposal.device)?;
        self.given.extend(proposal.links.iter().cloned());
        self.find.retain(|name| {
            proposal.links.iter().all(|(field, _)| field != name || !field.starts_with(&qualified(&id, "")))
        });
        Ok(id)
    }
}
