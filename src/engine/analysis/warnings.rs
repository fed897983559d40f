//! What is worth saying about a solution that stands.

use super::question::Analysis;
use crate::engine::material::Margin;
use crate::engine::model::Part;
use crate::engine::solve::State;
use crate::notation::expr::{Expr, VarSet};
use crate::notation::input::doubt;
use crate::notation::message::Message;
use crate::notation::quantity::Kind;
use crate::notation::text::t;

impl Analysis {
    pub fn warnings(&self, state: &State) -> Vec<Message> {
        let mut warnings =
            if self.model.parts.is_empty() { self.of_the_device(state) } else { self.of_the_parts(state) };
        warnings.extend(self.warnings_on_defaults(state));
        warnings.extend(self.of_the_solving(state));
        warnings.extend(
            self.lists.warnings.iter().cloned().chain(self.other_readings()).chain(self.turns_read_as_radians()),
        );
        warnings
    }

    fn other_readings(&self) -> impl Iterator<Item = Message> {
        let fields = self.texts.iter().map(|(var, text)| (&self.model.variables[*var], text));
        fields.filter(|(variable, _)| !variable.is_list).filter_map(|(variable, text)| {
            let doubt = doubt(text, self.style)?;
            Some(Message { choices: doubt.choices, ..Message::about("other-reading", &variable.name, doubt.message) })
        })
    }

    /// Units cannot catch this: ω = 9·N has the right dimension, and is 2π too small if N counts turns.
    fn turns_read_as_radians(&self) -> impl Iterator<Item = Message> {
        self.inputs.relations.iter().filter_map(|relation| {
            let var = relation.left.vars().only()?;
            let (other, remedy) = match self.model.kind(var) {
                Kind::AngularSpeed => (Kind::Rate, "*"),
                Kind::Rate => (Kind::AngularSpeed, "/"),
                _ => return None,
            };
            let mut converts = false;
            relation.right.walk(&mut |node| converts |= matches!(node, Expr::Pi | Expr::Measure { .. }));
            let is_mixed = !converts && relation.right.vars().iter().any(|named| self.model.kind(named) == other);
            let text = t(
                "This counts one operation as one radian. If it is one turn, the result is off by 2π.",
                "Aquí una operación cuenta como un radián. Si es una vuelta, el resultado difiere en un factor 2π.",
            );
            let message =
                Message::about("other-reading", &self.model.variables[var].name, text.get(self.style.lang).into());
            Some(Message { choices: vec![format!("({}){remedy}(1 rev)", self.text(var)?)], ..message })
                .filter(|_| is_mixed)
        })
    }

    fn of_the_parts(&self, state: &State) -> Vec<Message> {
        let of_part = |(place, part): (usize, &Part)| {
            let alone = self.part_with(place, std::slice::from_ref(state));
            let mut warnings = alone.of_the_device(&alone.solutions[0]);
            for warning in &mut warnings {
                warning.fields.iter_mut().for_each(|field| *field = format!("{}.{field}", part.id));
                warning.message = format!("{}: {}", part.id, warning.message);
            }
            warnings
        };
        self.model.parts.iter().enumerate().flat_map(of_part).collect()
    }

    fn of_the_device(&self, state: &State) -> Vec<Message> {
        let (model, style) = (&self.model, self.style);
        let cautions = model
            .cautions
            .iter()
            .filter(|caution| caution.when.holds(&state.values) && caution.if_typed.is_subset(&self.typed()));
        let mut warnings: Vec<Message> = cautions
            .map(|c| Message::new(c.code, model.names(&c.fields), model.fill(c.text, &state.values, style)))
            .collect();
        let margins = self.margins(state).into_iter().filter(Margin::is_over);
        warnings.extend(
            margins
                .map(|margin| Message::new(margin.code, model.names(&VarSet::of(margin.var)), margin.describe(style))),
        );
        warnings.extend(self.left_out(state));
        warnings.extend(self.warnings_on_sizes(state));

        warnings
    }

    fn of_the_solving(&self, state: &State) -> Vec<Message> {
        let (model, style, mut warnings) = (&self.model, self.style, Vec::new());
        warnings.extend(state.mismatches.iter().map(|mismatch| {
            let note = t(
                " That is within 1%, so the computed value is used.",
                " Está dentro del 1 %, así que se usa el valor calculado.",
            );
            Message::new(
                "redundant",
                model.names(&VarSet::of(mismatch.var)),
                self.disagreement(mismatch) + note.get(style.lang),
            )
        }));
        let cut_short = t(
            "These givens are too tangled to search to the end, so there may be other solutions.",
            "Estos datos están demasiado enredados para buscar hasta el final, así que puede haber otras soluciones.",
        );
        warnings.extend(
            self.may_have_more.then(|| Message::new("too-coupled", Vec::new(), cut_short.fill(style.lang, &[]))),
        );
        warnings
    }

    pub fn margins(&self, state: &State) -> Vec<Margin> {
        self.material.map_or(Vec::new(), |material| material.margins(&self.model, &state.values, &|var| self.unit(var)))
    }

    /// Values that the user would look for, and that do not exist.
    fn left_out(&self, state: &State) -> Vec<Message> {
        let (model, lang) = (&self.model, self.style.lang);
        let idle = self.wanted().without(&model.in_use()).without(&state.known);
        let sought = state.undefined.intersection(
            &self.wanted().union(&model.matching(&|variable| ["p_a", "T"].contains(&variable.name.as_str()))),
        );
        let reasons = &state.why_undefined;
        let reason =
            reasons.iter().find(|(vars, _)| vars.overlaps(&sought)).or(reasons.last()).filter(|_| !sought.is_empty());
        let undefined =
            reason.map(|(_, reason)| Message::new("undefined", model.names(&sought), reason.get(lang).into()));
        let text = t("{0} has no meaning with these options.", "{0} no tiene sentido con estas opciones.");
        let meaningless = idle.iter().map(|var| {
            Message::new("undefined", model.names(&VarSet::of(var)), text.fill(lang, &[&model.written(var, lang)]))
        });
        undefined.into_iter().chain(meaningless).collect()
    }
}
