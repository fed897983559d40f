//! Sets of small numbers. `Of` says what they number, so that variables and equations cannot be mixed up.

use std::marker::PhantomData;

const BITS: usize = u128::BITS as usize;

/// The solver makes these by the thousand, so one that fits a single device needs no allocation.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Set<Of> {
    first: u128,
    /// Never ends in an empty word, so that equal sets compare equal.
    rest: Vec<u128>,
    of: PhantomData<Of>,
}

impl<Of> Set<Of> {
    pub const fn new() -> Self {
        Self { first: 0, rest: Vec::new(), of: PhantomData }
    }

    pub fn of(member: usize) -> Self {
        Self::new().with(member)
    }

    fn word(&self, place: usize) -> u128 {
        if place == 0 { self.first } else { self.rest.get(place - 1).copied().unwrap_or(0) }
    }

    fn trim(&mut self) {
        while self.rest.last() == Some(&0) {
            self.rest.pop();
        }
    }

    fn combined(&self, other: &Self, combine: impl Fn(u128, u128) -> u128) -> Self {
        let mut set = Self { first: combine(self.first, other.first), ..Self::new() };
        let words = self.rest.len().max(other.rest.len());
        if words > 0 {
            set.rest = (1..=words).map(|place| combine(self.word(place), other.word(place))).collect();
            set.trim();
        }
        set
    }

    pub fn contains(&self, member: usize) -> bool {
        self.word(member / BITS) >> (member % BITS) & 1 != 0
    }

    /// Whether it was new.
    pub fn insert(&mut self, member: usize) -> bool {
        let (is_new, place) = (!self.contains(member), member / BITS);
        if place > self.rest.len() {
            self.rest.resize(place, 0);
        }
        *(if place == 0 { &mut self.first } else { &mut self.rest[place - 1] }) |= 1 << (member % BITS);
        is_new
    }

    pub fn remove(&mut self, member: usize) {
        if self.contains(member) {
            let place = member / BITS;
            *(if place == 0 { &mut self.first } else { &mut self.rest[place - 1] }) ^= 1 << (member % BITS);
            self.trim();
        }
    }

    #[must_use]
    pub fn with(mut self, member: usize) -> Self {
        self.insert(member);
        self
    }

    #[must_use]
    pub fn except(mut self, member: usize) -> Self {
        self.remove(member);
        self
    }

    pub fn add_all(&mut self, other: &Self) {
        *self = self.union(other);
    }

    pub fn union(&self, other: &Self) -> Self {
        self.combined(other, |a, b| a | b)
    }

    pub fn intersection(&self, other: &Self) -> Self {
        self.combined(other, |a, b| a & b)
    }

    pub fn without(&self, other: &Self) -> Self {
        self.combined(other, |a, b| a & !b)
    }

    pub fn overlaps(&self, other: &Self) -> bool {
        self.first & other.first != 0 || self.rest.iter().zip(&other.rest).any(|(a, b)| a & b != 0)
    }

    pub fn is_subset(&self, other: &Self) -> bool {
        self.count_outside(other) == 0
    }

    /// How many of its members `other` lacks.
    pub fn count_outside(&self, other: &Self) -> usize {
        let mut count = (self.first & !other.first).count_ones();
        for (place, word) in self.rest.iter().enumerate() {
            count += (word & !other.word(place + 1)).count_ones();
        }
        count as usize
    }

    /// How many of its members are smaller.
    pub fn count_below(&self, member: usize) -> usize {
        let (place, smaller) = (member / BITS, (1 << (member % BITS)) - 1);
        let in_earlier_words: u32 = (0..place).map(|place| self.word(place).count_ones()).sum();
        (in_earlier_words + (self.word(place) & smaller).count_ones()) as usize
    }

    pub fn is_empty(&self) -> bool {
        self.first == 0 && self.rest.is_empty()
    }

    pub fn len(&self) -> usize {
        self.count_outside(&Self::new())
    }

    /// Its member, if it has just one.
    pub fn only(&self) -> Option<usize> {
        self.iter().next().filter(|_| self.len() == 1)
    }

    /// In ascending order.
    pub fn iter(&self) -> Members<&Self> {
        self.into_iter()
    }
}

#[derive(Clone)]
pub struct Members<S> {
    set: S,
    place: usize,
    left: u128,
}

impl<S> Members<S> {
    fn advance<Of>(set: &Set<Of>, place: &mut usize, left: &mut u128) -> Option<usize> {
        while *left == 0 {
            *left = *set.rest.get(*place)?;
            *place += 1;
        }
        let member = *place * BITS + left.trailing_zeros() as usize;
        *left &= *left - 1;
        Some(member)
    }
}

impl<Of> Iterator for Members<&Set<Of>> {
    type Item = usize;

    fn next(&mut self) -> Option<usize> {
        Self::advance(self.set, &mut self.place, &mut self.left)
    }
}

impl<Of> Iterator for Members<Set<Of>> {
    type Item = usize;

    fn next(&mut self) -> Option<usize> {
        Self::advance(&self.set, &mut self.place, &mut self.left)
    }
}

impl<Of> IntoIterator for &Set<Of> {
    type Item = usize;
    type IntoIter = Members<Self>;

    fn into_iter(self) -> Self::IntoIter {
        Members { left: self.first, place: 0, set: self }
    }
}

impl<Of> IntoIterator for Set<Of> {
    type Item = usize;
    type IntoIter = Members<Self>;

    fn into_iter(self) -> Self::IntoIter {
        Members { left: self.first, place: 0, set: self }
    }
}

impl<Of> Extend<usize> for Set<Of> {
    fn extend<I: IntoIterator<Item = usize>>(&mut self, members: I) {
        for member in members {
            self.insert(member);
        }
    }
}

impl<Of> FromIterator<usize> for Set<Of> {
    fn from_iter<I: IntoIterator<Item = usize>>(members: I) -> Self {
        let mut set = Self::new();
        set.extend(members);
        set
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use proptest::collection::btree_set;

    proptest::proptest! {
        #[test]
        fn agrees_with_the_standard_set(a in btree_set(0..700_usize, 0..9), b in btree_set(0..400_usize, 0..300)) {
            let [x, y] = [&a, &b].map(|set| set.iter().copied().collect::<Set<()>>());
            assert!(x.iter().eq(a.iter().copied()) && x.len() == a.len());
            assert_eq!(x.union(&y), a.union(&b).copied().collect());
            assert_eq!(x.intersection(&y), a.intersection(&b).copied().collect());
            assert_eq!(x.without(&y), a.difference(&b).copied().collect());
            assert_eq!((x.overlaps(&y), x.is_subset(&y)), (!a.is_disjoint(&b), a.is_subset(&b)));
            assert!(a.iter().all(|member| y.count_below(*member) == b.range(..member).count()));
            assert_eq!(a.iter().fold(x, |set, member| set.except(*member)), Set::new());
        }
    }
}
