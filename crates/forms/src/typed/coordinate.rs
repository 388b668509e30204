//! Latitudes and longitudes: decimal degrees, or degrees, minutes and seconds.

use super::number::decimal;

pub fn latitude(text: &str) -> Option<f64> {
    read(text, &['N'], &['S'], 90.0)
}

/// O is the French "ouest".
pub fn longitude(text: &str) -> Option<f64> {
    read(text, &['E'], &['W', 'O'], 180.0)
}

fn read(text: &str, positive: &[char], negative: &[char], limit: f64) -> Option<f64> {
    let upper = text.to_uppercase().replace('−', "-");
    let without = |letters: &[char]| upper.strip_prefix(letters).or_else(|| upper.strip_suffix(letters));
    let (sign, rest) = match (without(positive), without(negative)) {
        (Some(rest), None) => (1.0, rest),
        (None, Some(rest)) => (-1.0, rest),
        (None, None) => upper.strip_prefix('-').map_or((1.0, upper.as_str()), |rest| (-1.0, rest)),
        (Some(_), Some(_)) => return None,
    };
    // A minus sign beside a hemisphere says two things at once.
    if rest.trim_start().starts_with('-') {
        return None;
    }
    let parts = rest.split(|letter: char| letter.is_whitespace() || "°º'’′\"″-:".contains(letter));
    let parts: Vec<f64> = parts.filter(|part| !part.is_empty()).map(decimal).collect::<Option<_>>()?;
    let (last, leading) = parts.split_last()?;
    let sexagesimal = parts.iter().skip(1).all(|part| *part < 60.0);
    if parts.len() > 3 || !sexagesimal || leading.iter().any(|part| part.fract() != 0.0) {
        return None;
    }
    let degrees = match leading {
        [] => *last,
        _ => {
            let sum: f64 = parts.iter().zip([1.0, 60.0, 3600.0]).map(|(part, per)| part / per).sum();
            (sum * 1e6).round() / 1e6
        }
    };
    (degrees <= limit).then_some(sign * degrees)
}
