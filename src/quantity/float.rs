//! Two things that the standard library does at a cost of 20 kB of tables in the download.

/// Reads digits with an optional point and exponent: `12`, `0.5`, `3.2e-4`.
/// Exact to 15 figures and a power of ten up to 22; beyond that, within a few units in the last place.
pub fn parse_float(text: &str) -> Option<f64> {
    let (mantissa, exponent) = text.split_once("e").unwrap_or((text, "0"));
    let (whole, decimals) = mantissa.split_once(".").unwrap_or((mantissa, ""));
    let (mut figures, mut power) = (0_u64, -(decimals.len() as i64));
    for c in whole.chars().chain(decimals.chars()) {
        let digit = u64::from(c.to_digit(10)?);
        if figures < u64::MAX / 10 - 1 { figures = figures * 10 + digit } else { power += 1 }
    }
    let size = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
    let size = size.chars().try_fold(0, |size: i64, c| Some((size * 10 + i64::from(c.to_digit(10)?)).min(9999)))?;
    power += if exponent.starts_with('-') { -size } else { size };
    // A number too small to hold stays above zero, so that it is refused and not taken for 0.
    let (figures, scale) = (figures as f64, 10f64.powi(power.abs().min(if power < 0 { 300 } else { 400 }) as i32));
    (!whole.is_empty()).then_some(if power < 0 || figures == 0.0 { figures / scale } else { figures * scale })
}

pub trait Limited {
    /// `clamp`, without the panic that brings in the printing of floats.
    fn limited(self, low: f64, high: f64) -> f64;
}

impl Limited for f64 {
    fn limited(self, low: f64, high: f64) -> f64 {
        self.max(low).min(high)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_the_standard_library() {
        for text in ["0", "12", "0.32", "6.875", "000.5", "3.2e-4", "1e+22", "123456789012345", "0e999"] {
            assert_eq!(parse_float(text), text.parse().ok(), "{text}");
        }
        for text in ["1.2345678901234567890123456789", "98765432109876543210987654321", "7.1e-120"] {
            assert!((parse_float(text).unwrap() / text.parse::<f64>().unwrap() - 1.0).abs() < 2e-15, "{text}");
        }
        assert_eq!(["", "-1", "1x", "1.2.3", "1e5x"].map(parse_float), [None; 5]);
        assert!(parse_float("1e999") == Some(f64::INFINITY) && parse_float("1e-999") > Some(0.0));
    }
}
