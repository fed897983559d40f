//! Brings an element's markup up to date by changing only the texts and attributes that differ.
//! Parsing and laying out all the steps and the drawing afresh took several frames for each keystroke.

use web_sys::{Element, Node};

/// For the core's own markup: attributes in single quotes, and no `<` or `>` outside tags.
pub fn update(root: &Element, before: &str, now: &str) {
    if before.is_empty() || patch(root, before, now).is_none() {
        root.set_inner_html(now);
    }
}

/// The start tags and texts, in document order.
fn nodes(markup: &str) -> Vec<&str> {
    let mut nodes = Vec::new();
    for part in markup.split_inclusive('>') {
        let (text, tag) = part.split_at(part.find('<').unwrap_or(part.len()));
        nodes.extend([text, tag].into_iter().filter(|node| !node.is_empty()));
    }
    nodes
}

/// `None`, with the work perhaps half done, where the two differ in structure.
fn patch(root: &Element, before: &str, now: &str) -> Option<()> {
    let (before, now) = (nodes(before), nodes(now));
    if before.len() != now.len() {
        return None;
    }
    let mut elements = None;
    let mut started = 0;
    for (place, (old, new)) in before.iter().zip(&now).enumerate() {
        started += u32::from(new.starts_with('<') && !new.starts_with("</"));
        if old == new {
            continue;
        }
        let latest =
            elements.get_or_insert_with(|| root.get_elements_by_tag_name("*")).item(started.checked_sub(1)?)?;
        match (old.starts_with('<'), new.starts_with('<')) {
            (true, true) => set_attributes(&latest, old, new)?,
            // Only a text that opens its element is patched, and only one with no entity to decode.
            (false, false)
                if !now[place - 1].starts_with("</") && !now[place - 1].ends_with("/>") && !new.contains('&') =>
            {
                Node::first_child(&latest)?.set_node_value(Some(new));
            }
            _ => return None,
        }
    }
    Some(())
}

fn set_attributes(element: &Element, old: &str, new: &str) -> Option<()> {
    let (mut old, mut new) = (old.split('\''), new.split('\''));
    loop {
        // Between the values come the tag's name, the attributes' names and its end, which must all agree.
        let name = new.next().filter(|name| old.next() == Some(name))?;
        let Some(value) = new.next() else { return old.next().is_none().then_some(()) };
        if old.next()? != value {
            element.set_attribute(name.rsplit(' ').next()?.strip_suffix('=')?, value).ok()?;
        }
    }
}
