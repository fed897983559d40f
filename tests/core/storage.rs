//! Links and saved files, and the fixtures that every later release must still open.

use crate::cases::rows;
use crate::common::*;
use brakelab::{Decimal, Lang, Problem, Status, Units, devices, solve};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

#[test]
fn format_1_links_and_files_open_whole() {
    let fixtures = rows(include_str!("../fixtures/format-1/links.json"));
    for device in devices(Lang::En) {
        assert!(
            fixtures.iter().any(|fixture| fixture["file"] == format!("{}.json", device.id)),
            "no fixture for {}",
            device.id
        );
    }
    for fixture in fixtures {
        let path =
            format!("{}/tests/fixtures/format-1/{}", env!("CARGO_MANIFEST_DIR"), fixture["file"].as_str().unwrap());
        let saved = Problem::from_json(std::fs::read(path).unwrap()).unwrap();
        assert_eq!(Problem::from_link(fixture["link"].as_str().unwrap()).unwrap(), saved);
        let outcome = solve(&saved);
        assert_eq!(outcome.status, Status::Solved, "{fixture}");
        for (name, expected) in fixture["expect"].as_object().unwrap() {
            assert_near(outcome.solutions[0].values[name], si(expected.as_str().unwrap()), 0.01);
        }
    }
}

/// Not a check of correctness: links name examples and seeds, so what they stand for must never change.
#[test]
fn examples_and_seeds_keep_their_numbers() {
    let ids = "shigley-16-2 car-forward car-reverse external-shoe short-shoe double-block pivoted-shoe band backstop centrifugal \
               multidisc cone caliper button-pad engagement stop load inertia flywheel thermal";
    let links = ids.split_whitespace().flat_map(|id| [format!("#example={id}"), format!("#example={id}&seed=17")]);
    let line = |link: String| {
        let problem = Problem::from_link(&link).unwrap();
        let pairs: Vec<String> =
            problem.options.iter().chain(&problem.given).map(|(name, text)| format!("{name}={text}")).collect();
        format!("{link}: {}\n", pairs.join("; "))
    };
    insta::assert_snapshot!(links.map(line).collect::<String>());
}

#[test]
fn every_released_name_still_exists() {
    let catalogue = devices(Lang::En);
    for line in include_str!("../fixtures/format-1/names.txt").lines() {
        let mut names = line.split(' ');
        let id = names.next().unwrap();
        let device = catalogue.iter().find(|device| device.id == id).unwrap();
        let mut known: Vec<String> = device.variables.iter().map(|variable| variable.name.into()).collect();
        known.extend(
            device
                .options
                .iter()
                .flat_map(|option| option.values.iter().map(|value| format!("{}={}", option.name, value.value))),
        );
        names.for_each(|name| assert!(known.iter().any(|own| own == name), "{id} lost {name}"));
    }
}

#[test]
fn links_written_by_hand() {
    let band = Problem::from_link(
        "https://example.org/lab/#device=band&lever=simple&D=250+mm&phi=270°&f=0,3&amp;P2=1%20kN&lang=es-MX&find=T,P1",
    )
    .unwrap();
    assert_eq!((band.lang, &band.find[..]), (Lang::Es, &["T", "P1"].map(String::from)[..]));
    assert_near(solve(&band).solutions[0].values["P1"], 1000.0 * (0.3 * 1.5 * std::f64::consts::PI).exp(), 1e-12);

    let changed = Problem::from_link("#example=shigley-16-2&f=0.28&gamma=").unwrap();
    assert!(changed.given["f"] == "0.28" && changed.given["D"] == "300 mm" && !changed.given.contains_key("gamma"));
    assert_eq!(Problem::from_link("#example=multidisc&decimal=comma").unwrap().given["r_o"], "6,875 cm");
}

#[test]
fn a_bad_link_or_file_says_why() {
    let links = [
        ("#format=2&device=band", "unsupported-format"),
        ("#device=bnad", "unknown-device"),
        ("#device=band&Phi=1", "unknown-variable"),
        ("#example=x", "unknown-example"),
        ("#device=band&lever=x", "unknown-option"),
        ("#device=band&D", "unreadable"),
    ];
    for (link, code) in links.into_iter().chain([(format!("#{}", "a".repeat(70_000)).as_str(), "too-large")]) {
        assert_eq!(Problem::from_link(link).unwrap_err().code, code);
    }
    let nested = "[".repeat(10_000);
    for file in [
        "",
        "[]",
        "{}",
        "{\"device\": \"band\"",
        "{\"device\": \"band\", \"given\": []}",
        "{\"device\": \"band\", \"given\": {\"f\": null}}",
        &nested,
    ] {
        assert_eq!(Problem::from_json(file).unwrap_err().code, "unreadable", "{file}");
    }
    assert_eq!(Problem::from_json("{\"format\": 2, \"other\": 1}").unwrap_err().code, "unsupported-format");
    assert_eq!(Problem::from_json(" ".repeat(70_000)).unwrap_err().code, "too-large");
}

#[test]
fn a_json_number_keeps_its_value_under_either_mark() {
    let problem =
        Problem::from_json(r#"{"device": "band", "given": {"Ks": 1.125}, "decimal": "comma", "extra": [1]}"#).unwrap();
    assert_eq!(solve(&problem).solutions[0].values["Ks"], 1.125);
}

#[test]
fn a_file_opens_however_it_was_saved_again() {
    let mut problem = problem("band | phi=270°; T=350 N·m; p_a=1 N/mm²");
    problem.title = Some("Cálculo – “año”".into());
    let text = problem.to_json();
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let windows = |c: char| {
        [('–', 0x96), ('“', 0x93), ('”', 0x94)].into_iter().find(|(own, _)| *own == c).map_or(c as u8, |(_, byte)| byte)
    };
    let marked = format!("\u{feff}{text}");
    let files = [
        marked.clone().into_bytes(),
        text.replace('\n', "\r\n").into_bytes(),
        text.replace('\n', "\r").into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(&text, u16::to_le_bytes),
        utf16(&text, u16::to_be_bytes),
        text.chars().map(windows).collect(),
    ];
    files.into_iter().for_each(|file| assert_eq!(Problem::from_json(file).unwrap(), problem));
}

proptest! {
    #![proptest_config(Config { cases: 1500, rng_seed: RngSeed::Fixed(2), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_text_survives_a_link_and_a_file(given in "(?s).{1,30}", title in "(?s).{1,30}", is_comma: bool) {
        let mut problem = problem("band lever=additive | f=0.3 | T F").given("D", &given);
        (problem.title, problem.units, problem.tolerance) = (Some(title), Units::Technical, Some(0.025));
        problem.decimal = if is_comma { Decimal::Comma } else { Decimal::Point };
        prop_assert_eq!(&Problem::from_link(&problem.to_link()).unwrap(), &problem);
        prop_assert_eq!(&Problem::from_json(problem.to_json()).unwrap(), &problem);
    }

    #[test]
    fn a_damaged_link_or_file_is_read_or_refused(at in 0..400_usize, cut in 0..9_usize, bytes in prop::collection::vec(any::<u8>(), 0..4)) {
        let whole = problem(CONE);
        let damage = |text: String| {
            let (text, at) = (text.as_bytes(), at % text.len());
            [&text[..at], &bytes, &text[(at + cut).min(text.len())..]].concat()
        };
        for opened in [Problem::from_link(&String::from_utf8_lossy(&damage(whole.to_link()))), Problem::from_json(damage(whole.to_json()))] {
            match opened.map(|problem| solve(&problem)) {
                Ok(outcome) => prop_assert_eq!(outcome.errors.is_empty(), outcome.status == Status::Solved),
                Err(error) => prop_assert!(!error.message.is_empty()),
            }
        }
    }
}
