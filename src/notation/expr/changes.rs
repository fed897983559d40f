//! How one piece of MathML differs from the next.

/// The place and the new text of each `<mn>` that differs, or `None` if anything else does.
pub fn changed_numbers<'a>(before: &str, after: &'a str) -> Option<Vec<(usize, &'a str)>> {
    let ((lead_before, before), (lead_after, after)) = (at_numbers(before), at_numbers(after));
    if lead_before != lead_after || before.len() != after.len() {
        return None;
    }
    let mut changes = Vec::new();
    for (place, (before, after)) in before.iter().zip(after).enumerate().filter(|(_, (before, after))| *before != after)
    {
        let ((_, rest_before), (digits, rest_after)) = (before.split_once('<')?, after.split_once('<')?);
        if rest_before != rest_after {
            return None;
        }
        changes.push((place, digits));
    }
    Some(changes)
}

/// What comes before the first number, and each number with what follows it.
fn at_numbers(markup: &str) -> (Option<&str>, Vec<&str>) {
    let mut pieces = markup.split("<mn>");
    (pieces.next(), pieces.collect())
}

#[cfg(test)]
mod tests {
    use super::changed_numbers;

    const SHOWN: &str = "<msub><mi>r</mi><mn>1</mn></msub><mo>=</mo><mn>0.32</mn><mo>+</mo><mn>7</mn><mtext>mm</mtext>";

    #[test]
    fn numbers_are_counted_with_those_in_subscripts() {
        assert_eq!(changed_numbers(SHOWN, SHOWN), Some(vec![]));
        let after = SHOWN.replace("0.32", "0,4").replace('7', "12");
        assert_eq!(changed_numbers(SHOWN, &after), Some(vec![(1, "0,4"), (2, "12")]));
    }

    #[test]
    fn any_other_change_needs_new_markup() {
        for (old, new) in
            [("<mi>r", "<mi>D"), ("+", "−"), ("mm", "in"), ("<mn>7</mn>", ""), ("<mn>7</mn>", "<mn>7</mn><mn>8</mn>")]
        {
            assert_eq!(changed_numbers(SHOWN, &SHOWN.replace(old, new)), None, "{old} to {new}");
        }
    }
}
