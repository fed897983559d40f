//! The wording of each kind of message, in both languages. `INSTA_UPDATE=always` accepts a change.

use crate::common::*;
use brakelab::{Decimal, Lang, solve};

#[test]
fn every_kind_of_message() {
    let specs = [
        "bnad | D=1 m".into(),
        "band lever=simpel | Phi=1".into(),
        "band | D=3..0 mm; b=300; c=3 kPa; m2=1/0 mm; f=-1; phi=3 grd; t=1e-20 m; T=<b>; F=2*(; P1=1 N*sin(30)".into(),
        "disc | D=100 mm; r_i=60 mm".into(),
        "band | D=250 mm; f=0.3; T=100 N m".into(),
        BAND.replace("b=50 mm", ""),
        format!("{BAND}; T=600 N m"),
        format!("{BAND}; T=535 N m"),
        CONE.replace("12 CV", "30 CV"),
        CONE.replace("13 deg", "10 deg"),
        SHIGLEY.replace("0.32", "0.7"),
        SHIGLEY.replace("0.32", "0.9"),
        SHIGLEY.replace("0.32", "0.9").replace("p_a=1000 kPa", "F=2 kN"),
        "button-pad | R=60 mm; e=100 mm".into(),
        "disc | D=200 mm; d=0; f=0.3; F=1 kN; n=2.5".into(),
        "band | f=32; D=300 m | f_lock".into(),
        "load | m=1000 kg; v0=10 m/s; s=100 m; slope=-10 deg; r_w=0.3 m".into(),
    ];
    let mut text = String::new();
    for spec in specs {
        text += &format!("\n# {spec}\n");
        for (lang, decimal) in [(Lang::En, Decimal::Point), (Lang::Es, Decimal::Comma)] {
            let mut problem = problem(&spec);
            (problem.lang, problem.decimal) = (lang, decimal);
            let outcome = solve(&problem);
            let warnings = outcome.solutions.iter().take(1).flat_map(|solution| &solution.warnings);
            text.extend(
                outcome
                    .errors
                    .iter()
                    .chain(warnings)
                    .map(|message| format!("{} {:?}: {message}\n", message.code, message.fields)),
            );
        }
    }
    insta::assert_snapshot!(text);
}
