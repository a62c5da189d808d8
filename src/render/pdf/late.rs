//! Running heads and page numbers: room is left for them, and they are set in it once all pages are known.

use typst::diag::SourceResult;
use typst::engine::Engine;
use typst::foundations::{Content, Label, NativeElement, Packed, Scope, StyleChain, Value, array, func};
use typst::introspection::{Introspector, Locator, MetadataElem, Tag, TagFlags};
use typst::layout::{Axes, BlockElem, Frame, FrameItem, GroupItem, Point, Region};
use typst::model::Destination;
use typst::syntax::Span;
use typst::utils::{Numeric, PicoStr, hash128};

pub fn define(scope: &mut Scope) {
    scope.define_func::<late>();
}

/// Takes all the room that it is given, and has `body` set there last of all.
#[func]
fn late(span: Span, body: Content) -> Content {
    BlockElem::single_layouter(Packed::new(MetadataElem::new(Value::Content(body))), leave_room).pack().spanned(span)
}

fn label() -> Option<Label> {
    Label::new(const { PicoStr::constant("late") })
}

/// A tag that carries the body and its styles, and after it an empty group.
fn leave_room(
    body: &Packed<MetadataElem>,
    engine: &mut Engine,
    locator: Locator,
    styles: StyleChain,
    region: Region,
) -> SourceResult<Frame> {
    let size = region.size.map(|length| if length.is_finite() { length } else { Default::default() });
    let (key, flags) = (hash128(body), TagFlags { introspectable: true, tagged: false });
    let location = locator.split().next_location(engine, key, body.span());
    let mut carrier = MetadataElem::new(Value::Array(array![body.value.clone(), styles.to_map()])).pack();
    carrier.set_location(location);
    label().into_iter().for_each(|label| carrier.set_label(label));
    let mut frame = Frame::soft(size);
    frame.push(Point::zero(), FrameItem::Tag(Tag::Start(carrier, flags)));
    frame.push(Point::zero(), FrameItem::Group(GroupItem::new(Frame::hard(size))));
    frame.push(Point::zero(), FrameItem::Tag(Tag::End(location, key, flags)));
    Ok(frame)
}

/// Fills the room that was left in `frame`, and drops the links to anchors that the theme did not print.
pub fn fill(frame: &mut Frame, engine: &mut Engine, book: &dyn Introspector) {
    let mut waiting = None;
    frame.retain(|item| {
        match item {
            FrameItem::Tag(Tag::Start(element, _)) if element.label() == label() => waiting = Some(element.clone()),
            FrameItem::Group(group) => match waiting.take() {
                Some(carrier) => {
                    let set = set(&carrier, &mut group.frame, engine);
                    engine.delay(set);
                }
                None => fill(&mut group.frame, engine, book),
            },
            FrameItem::Link(Destination::Location(to), _) => return book.page(*to).is_some(),
            _ => {}
        }
        true
    });
}

fn set(carrier: &Content, room: &mut Frame, engine: &mut Engine) -> SourceResult<()> {
    if let Some(MetadataElem { value: Value::Array(carried), .. }) = carrier.to_packed::<MetadataElem>().map(|it| &**it)
        && let [Value::Content(body), Value::Styles(styles)] = carried.as_slice()
        && let Some(location) = carrier.location()
    {
        // So `here()` in the body is the place that was left for it.
        let mut body = body.clone();
        body.set_location(location);
        let region = Region::new(room.size(), Axes::splat(true));
        *room =
            typst_layout::layout_frame(engine, &body, Locator::synthesize(location), StyleChain::new(styles), region)?;
    }
    Ok(())
}
