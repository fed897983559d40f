//! Building a problem of several parts.

use super::support::*;
use crate::Status;
use crate::problem::example;
use crate::sheet::building::Variant;
use crate::sheet::layout::Layout;
use crate::sheet::{Sheet, comparison};

fn add_linked(sheet: &mut Sheet, device: &str) {
    let proposal = sheet.snapshot().proposals().into_iter().find(|proposal| proposal.device == device).unwrap();
    sheet.add_linked_part(&proposal);
}

#[test]
fn every_proposed_link_can_be_read() {
    let solved = example::all().map(|example| format!("#example={}", example.id));
    for link in solved.chain(crate::devices::DEVICES.iter().map(|device| format!("#device={}", device.id))) {
        for proposal in sheet(&link).snapshot().proposals() {
            let mut sheet = sheet(&link);
            sheet.add_linked_part(&proposal);
            let analysis = sheet.problem.analyse().unwrap_or_else(|errors| panic!("{link}: {errors:?}"));
            let holds = [Status::Solved, Status::Incomplete].contains(&analysis.status);
            assert!(holds, "{link} with {:?}: {:?}", proposal.links, analysis.errors);
        }
    }
}

#[test]
fn a_load_that_gains_speed_is_not_offered_a_stop() {
    let offers_a_stop =
        |link: &str| sheet(link).snapshot().proposals().iter().any(|proposal| proposal.device == "stop");
    assert!(offers_a_stop("#example=lift"));
    assert!(!offers_a_stop("#example=lowering") && !offers_a_stop("#example=lowering&v0=1+m/s"));
}

#[test]
fn a_link_holds_both_ways() {
    let mut sheet = sheet("#device=band&D=250+mm&phi=270+deg&f=0.25");
    add_linked(&mut sheet, "stop");
    type_in(&mut sheet, &[("stop.I", "10"), ("stop.omega0", "100 rad/s"), ("stop.t", "2")]);
    // T = I·ω/t, at a radius of 125 mm.
    assert!((value(&sheet.problem, "band.Ft") - 500.0 / 0.125).abs() < 1e-6);
}

#[test]
fn the_other_rotation_follows_its_part_and_stands_beside_it() {
    let mut sheet = sheet("#example=band");
    assert_eq!(sheet.snapshot().variants(), [Variant::OtherRotation]);
    sheet.add_like("", Some(Variant::OtherRotation));
    type_in(&mut sheet, &[("band.c", "200")]);
    let now = sheet.snapshot();
    // F·c = P·m2, with P the slack or the tight side's tension.
    assert_eq!(comparison::all(&now)[0].rows[0], ("F".into(), vec!["1243 N".into(), "3906 N".into()]));
    assert!(now.variants().is_empty() && now.left_over.len() == 12);
    assert!(Layout::of(&now, None, None).givens.iter().all(|name| name.starts_with("band.")));
}

#[test]
fn a_part_like_another_can_override_a_given_or_seek_it() {
    let mut sheet = sheet("#parts=one:band,two:like:one&one.D=250+mm&one.T=500+N·m");
    type_in(&mut sheet, &[("two.D", "500")]);
    assert!((value(&sheet.problem, "two.Ft") - 2000.0).abs() < 1e-9);
    sheet.type_text(&entry(&sheet.problem, "two.D"), "");
    assert!((value(&sheet.problem, "two.Ft") - 4000.0).abs() < 1e-9);
    sheet.add_goal("two.D");
    type_in(&mut sheet, &[("two.Ft", "1000")]);
    assert!((value(&sheet.problem, "two.D") - 1.0).abs() < 1e-9);
}

#[test]
fn renaming_keeps_links_removing_breaks_them_and_both_are_undone() {
    let mut sheet = sheet("#example=band");
    let single = sheet.problem.given.clone();
    add_linked(&mut sheet, "stop");
    assert!(sheet.rename_part("band", "stop").is_err() && sheet.rename_part("band", "2 b").is_err());
    sheet.rename_part("band", "hoist").unwrap();
    assert_eq!((sheet.problem.given["stop.T"].as_str(), sheet.snapshot().left_over.len()), ("hoist.T", 7));
    sheet.remove_part("hoist");
    assert_eq!(sheet.snapshot().analysis.status, Status::Invalid);
    sheet.undo();
    sheet.remove_part("stop");
    assert!(sheet.problem.given == single && sheet.link().starts_with("#format=1&"));
    assert_eq!(sheet.snapshot().left_over.len(), 7);
}

#[test]
fn an_own_formula_is_a_goal_and_survives_being_emptied() {
    let mut sheet = sheet("#example=band");
    sheet.add_part("own");
    let name = sheet.add_quantity("mine", "gain").unwrap();
    assert!(sheet.add_quantity("mine", "gain").is_err());
    type_in(&mut sheet, &[(&name, "band.P1/band.F")]);
    let now = sheet.snapshot();
    assert_eq!(names(&now, now.goals()), ["band.F", "band.T", "mine.gain"]);
    assert!((value(&sheet.problem, &name) - 6250.0 / 621.46).abs() < 1e-3);
    sheet.type_text(&entry(&sheet.problem, &name), "");
    assert!(sheet.problem.given.contains_key(&name));
}

#[test]
fn entering_ones_own_problem_keeps_a_worksheets_links() {
    let mut sheet = sheet("#example=clutch-pick-up");
    sheet.clear();
    assert!(sheet.problem.given.keys().eq(["slip.T"]));
}
