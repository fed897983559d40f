//! Hides givens of random designs and recovers them from results, on every device and option.

use crate::common::*;
use crate::designs::*;
use brakelab::{DeviceInfo, Problem, Status, solve};

/// Rounded or flat in places, so they cannot be worked backward.
const ONE_WAY: [&str; 8] =
    ["n_whole", "discs_whole", "discs_driving", "discs_driven", "F_whole", "p_whole", "p_avg_whole", "theta_a"];

struct Design {
    device: DeviceInfo,
    blank: Problem,
    givens: Vec<(&'static str, f64)>,
    values: Values,
    results: Vec<&'static str>,
}

impl Design {
    fn draw(device: &DeviceInfo, blank: &Problem, random: &mut Random) -> Self {
        loop {
            let givens = random_design(blank, random);
            let outcome = solve(&with_values(blank, device, &givens));
            let is_whole =
                |solution: &&brakelab::Solution| solution.warnings.iter().all(|warning| warning.code != "undefined");
            let Some(values) = outcome.solutions.first().filter(is_whole).map(|solution| solution.values.clone())
            else {
                continue;
            };
            assert_eq!((outcome.status, outcome.solutions.len()), (Status::Solved, 1));
            assert!(assert_equations_hold(blank, &values) >= 2);
            let is_result = |name: &&str| {
                values.contains_key(*name) && !ONE_WAY.contains(name) && givens.iter().all(|(given, _)| given != name)
            };
            let results = device.variables.iter().map(|variable| variable.name).filter(is_result).collect();
            return Self { device: device.clone(), blank: blank.clone(), givens, values, results };
        }
    }

    /// How each result's logarithm moves with that of the given `name`.
    fn sensitivity(&self, name: &str) -> Option<Values> {
        let step = if name.starts_with("n_") { 1.0 / self.values[name] } else { 1e-6 };
        let nudged: Vec<_> =
            self.givens.iter().map(|&(own, x)| (own, if own == name { x * (1.0 + step) } else { x })).collect();
        let moved = solve(&with_values(&self.blank, &self.device, &nudged)).solutions.pop()?.values;
        self.results
            .iter()
            .map(|result| Some((result.to_string(), (moved.get(*result)? / self.values[*result] - 1.0) / step)))
            .collect()
    }

    /// False where the solver says that it has given up, which is allowed; a wrong or missing root is not.
    fn recovers(&self, hidden: &[&str], shown: &[&'static str]) -> bool {
        let mut givens: Vec<_> = self.givens.iter().copied().filter(|(name, _)| !hidden.contains(name)).collect();
        givens.extend(shown.iter().map(|name| (*name, self.values[*name])));
        let mut problem = with_values(&self.blank, &self.device, &givens);
        problem.find = hidden.iter().map(|name| name.to_string()).collect();
        let outcome = solve(&problem);
        if outcome.errors.iter().any(|error| error.code == "too-coupled") {
            return false;
        }
        let is_original = |values: &Values| {
            hidden.iter().all(|name| values.get(*name).is_some_and(|x| (x / self.values[*name] - 1.0).abs() < 1e-5))
        };
        let found: Vec<Vec<_>> =
            outcome.solutions.iter().map(|s| hidden.iter().map(|name| s.values.get(*name)).collect()).collect();
        assert!(
            outcome.solutions.iter().any(|solution| is_original(&solution.values)),
            "{hidden:?} from {shown:?}: wanted {:?}, found {found:?} {:?}\n{}",
            hidden.iter().map(|name| self.values[*name]).collect::<Vec<_>>(),
            outcome.errors,
            problem.to_link()
        );
        for solution in &outcome.solutions {
            assert_equations_hold(&problem, &solution.values);
            givens.iter().for_each(|(name, x)| assert_near(solution.values[*name], *x, 1e-9));
        }
        true
    }
}

fn for_each_design(seed: u64, each_setup: usize, test: impl Fn(&Design, &mut Random) -> usize) -> usize {
    let (mut random, mut total) = (Random(seed), 0);
    for (device, blank) in all_setups() {
        let count: usize =
            (0..each_setup * effort()).map(|_| test(&Design::draw(&device, &blank, &mut random), &mut random)).sum();
        assert!(count > 0, "nothing was tried on {}", blank.to_link());
        total += count;
    }
    println!("{total} problems from seed {seed:x}");
    total
}

#[test]
fn each_given_is_recovered_from_each_result_that_depends_on_it() {
    for_each_design(0x5eed_0001, 3, |design, _| {
        let mut count = 0;
        for (hidden, _) in &design.givens {
            let Some(sensitivity) = design.sensitivity(hidden) else { continue };
            for result in design.results.iter().filter(|result| sensitivity[**result].abs() > 1e-3) {
                assert!(design.recovers(&[hidden], &[result]), "{hidden} from {result}");
                count += 1;
            }
        }
        count
    });
}

#[test]
fn two_givens_are_recovered_from_two_results() {
    let given_up = std::cell::Cell::new(0);
    let tried = for_each_design(0x5eed_0002, 3, |design, random| {
        let mut count = 0;
        for _ in 0..60 {
            let hidden = [random.pick(&design.givens).0, random.pick(&design.givens).0];
            let shown = [*random.pick(&design.results), *random.pick(&design.results)];
            // A step of a whole shoe is too coarse to tell whether two results are independent.
            let smooth = |name: &str| design.sensitivity(name).filter(|_| !name.starts_with("n_"));
            let [Some(a), Some(b)] = hidden.map(smooth) else { continue };
            let (along, across) = (a[shown[0]] * b[shown[1]], a[shown[1]] * b[shown[0]]);
            if (along - across).abs() > 0.02 * (along.abs() + across.abs()).max(1.0) {
                given_up.set(given_up.get() + usize::from(!design.recovers(&hidden, &shown)));
                count += 1;
            }
        }
        count
    });
    println!("two hidden: gave up on {} of {tried}", given_up.get());
    assert!(given_up.get() * 1000 <= tried);
}

#[test]
fn any_part_of_a_design_gives_only_values_that_it_determines() {
    for_each_design(0x5eed_0003, 3, |design, random| {
        let defaults =
            design.device.variables.iter().filter(|variable| variable.default.is_some()).map(|variable| variable.name);
        let always: Vec<&str> = defaults.collect();
        let names: Vec<&str> =
            design.givens.iter().map(|(name, _)| *name).chain(design.results.iter().copied()).collect();
        for _ in 0..20 {
            let share = random.between(0.1, 0.4);
            let part: Vec<_> = names
                .iter()
                .filter(|name| always.contains(name) || random.unit() < share)
                .map(|name| (*name, design.values[*name]))
                .collect();
            let problem = with_values(&design.blank, &design.device, &part);
            let outcome = solve(&problem);
            // One solution must be the design, unless the result says that the search was cut short.
            let agrees = |values: &Values| {
                values
                    .iter()
                    .all(|(name, x)| design.values.get(name).is_none_or(|own| (x - own).abs() <= 1e-5 * own.abs()))
            };
            assert!(
                outcome.solutions.iter().any(|solution| agrees(&solution.values)
                    || solution.warnings.iter().any(|warning| warning.code == "too-coupled")),
                "{:?} {}\n{:?}",
                outcome.errors,
                problem.to_link(),
                design.values
            );
        }
        20
    });
}
