//! Text from bytes, however an editor saved them.

/// Windows-1252's letters from 0x80 to 0x9F. Elsewhere it agrees with Unicode.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

pub fn decode(bytes: &[u8]) -> String {
    // JSON starts with an ASCII character, so a zero byte gives UTF-16 away even with no byte-order mark.
    let text = match bytes {
        [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => utf16(bytes, u16::from_be_bytes),
        _ => utf8_or_windows(bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes)),
    };
    text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\u{1a}']).into()
}

pub fn utf8_or_windows(bytes: &[u8]) -> String {
    let windows = |&byte: &u8| {
        usize::from(byte).checked_sub(0x80).and_then(|i| WINDOWS_1252.chars().nth(i)).unwrap_or(byte.into())
    };
    std::str::from_utf8(bytes).map_or_else(|_| bytes.iter().map(windows).collect(), String::from)
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
    char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}
