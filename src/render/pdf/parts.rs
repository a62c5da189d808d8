//! Cuts a book where it goes on to a right-hand page. Each part then starts as a document does, and is set alone.

use typst::foundations::{Content, SequenceElem, StyleChain, StyledElem};
use typst::introspection::{CounterUpdateElem, MetadataElem};
use typst::layout::{PagebreakElem, Parity};
use typst::model::ParbreakElem;
use typst::text::SpaceElem;

/// Never none.
pub fn split(book: &Content) -> Vec<Content> {
    // What prints nothing would be an empty page on its own, so it opens the next part, or closes the last.
    let (mut parts, mut open) = (Vec::new(), Vec::new());
    for piece in pieces(book) {
        open.extend(piece.content);
        parts.extend(piece.is_printed.then(|| std::mem::take(&mut open)));
    }
    match parts.last_mut() {
        Some(last) => last.extend(open),
        None => parts.push(open),
    }
    parts.into_iter().map(Content::sequence).collect()
}

/// Content up to a break to a right-hand page, and with that break.
#[derive(Default)]
struct Piece {
    content: Vec<Content>,
    is_printed: bool,
}

impl Piece {
    fn join(&mut self, next: Self) {
        self.content.extend(next.content);
        self.is_printed |= next.is_printed;
    }
}

/// One more than `content` has such breaks.
fn pieces(content: &Content) -> Vec<Piece> {
    let whole = |is_printed| Piece { content: vec![content.clone()], is_printed };
    if content.label().is_some() {
        vec![whole(true)]
    } else if let Some(sequence) = content.to_packed::<SequenceElem>() {
        let mut all = vec![Piece::default()];
        for mut inner in sequence.children.iter().map(|child| pieces(child).into_iter()) {
            all.last_mut().into_iter().zip(inner.next()).for_each(|(last, first)| last.join(first));
            all.extend(inner);
        }
        all
    } else if let Some(styled) = content.to_packed::<StyledElem>() {
        let restyle = |mut piece: Piece| {
            if !piece.content.is_empty() {
                piece.content = vec![Content::sequence(piece.content).styled_with_map(styled.styles.clone())];
            }
            piece
        };
        pieces(&styled.child).into_iter().map(restyle).collect()
    } else if let Some(pagebreak) = content.to_packed::<PagebreakElem>() {
        let alone = StyleChain::default();
        let is_cut = pagebreak.weak.get(alone) && pagebreak.to.get(alone) == Some(Parity::Odd);
        std::iter::once(whole(false)).chain(is_cut.then(Piece::default)).collect()
    } else {
        let is_unseen = content.is::<SpaceElem>()
            || content.is::<ParbreakElem>()
            || content.is::<MetadataElem>()
            || content.is::<CounterUpdateElem>();
        vec![whole(!is_unseen)]
    }
}
