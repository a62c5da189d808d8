//! Moves a PDF's many small objects into compressed object streams, which makes a tagged book a third of the size.
//!
//! Typst writes every object on its own, with one cross-reference table. Knowing that, the objects can be moved as
//! bytes; a general PDF library would parse and rewrite each of them.

use std::fmt::Write;
use std::io::Read;

use flate2::Compression;
use flate2::read::ZlibEncoder;
use rayon::prelude::*;

const OBJECTS_PER_STREAM: usize = 500;
const COMPRESSION: Compression = Compression::new(2);
/// The length of one line of a cross-reference table.
const LINE: usize = 20;

/// The packed file, or nothing if `pdf` is not laid out as expected.
pub fn pack(pdf: &[u8]) -> Option<Vec<u8>> {
    let tail = String::from_utf8_lossy(&pdf[pdf.len().saturating_sub(1024)..]);
    let (trailer, after) = tail.rsplit_once("trailer")?.1.rsplit_once("startxref")?;
    let table_start: usize = after.split_whitespace().next()?.parse().ok()?;
    let mut table = pdf.get(table_start..)?.strip_prefix(b"xref\n0 ")?.splitn(2, |byte| *byte == b'\n');
    let count: usize = str::from_utf8(table.next()?).ok()?.parse().ok()?;
    let lines = table.next()?.get(..count * LINE)?.chunks(LINE).enumerate().filter(|(_, line)| line[17] == b'n');
    let mut starts: Vec<(usize, usize)> = lines
        .map(|(number, line)| Some((str::from_utf8(&line[..10]).ok()?.parse().ok()?, number)))
        .collect::<Option<_>>()?;
    starts.sort_unstable();

    let mut out = pdf.get(..starts.first()?.0)?.to_vec();
    // For each object: its kind of entry, then its offset or its stream, then its index in that stream.
    let mut entries = vec![(0u8, 0u32, 0u16); count];
    entries[0].2 = u16::MAX;
    let mut small = Vec::new();
    for (index, &(start, number)) in starts.iter().enumerate() {
        let whole = pdf.get(start..starts.get(index + 1).map_or(table_start, |next| next.0))?;
        let body = whole
            .strip_prefix(format!("{number} 0 obj").as_bytes())?
            .trim_ascii()
            .strip_suffix(b"endobj")?
            .trim_ascii();
        if body.ends_with(b"endstream") {
            entries[number] = (1, out.len().try_into().ok()?, 0);
            out.extend_from_slice(whole);
        } else {
            small.push((number, body));
        }
    }
    let streams: Vec<_> = small.par_chunks(OBJECTS_PER_STREAM).map(object_stream).collect::<Option<_>>()?;
    for (objects, (dictionary, data)) in small.chunks(OBJECTS_PER_STREAM).zip(streams) {
        let stream = entries.len();
        for (index, (number, _)) in objects.iter().enumerate() {
            entries[*number] = (2, stream.try_into().ok()?, index as u16);
        }
        entries.push((1, out.len().try_into().ok()?, 0));
        write_stream(&mut out, stream, &dictionary, &data);
    }

    let start = out.len();
    entries.push((1, start.try_into().ok()?, 0));
    let rows = entries
        .iter()
        .flat_map(|(kind, place, index)| [*kind].into_iter().chain(place.to_be_bytes()).chain(index.to_be_bytes()));
    let kept = trailer.trim().strip_prefix("<<")?.strip_suffix(">>")?.replace(&format!("/Size {count}"), "");
    let dictionary = format!("/Type/XRef/W[1 4 2]/Size {}{kept}", entries.len());
    write_stream(&mut out, entries.len() - 1, &dictionary, &compressed(&rows.collect::<Vec<_>>())?);
    out.extend_from_slice(format!("startxref\n{start}\n%%EOF").as_bytes());
    Some(out)
}

/// The dictionary's own keys, and the compressed data.
fn object_stream(objects: &[(usize, &[u8])]) -> Option<(String, Vec<u8>)> {
    let (mut index, mut bodies) = (String::new(), Vec::new());
    for (number, body) in objects {
        let _ = write!(index, "{number} {} ", bodies.len());
        bodies.extend_from_slice(body);
        bodies.push(b'\n');
    }
    let dictionary = format!("/Type/ObjStm/N {}/First {}", objects.len(), index.len());
    Some((dictionary, compressed(&[index.as_bytes(), &bodies].concat())?))
}

fn compressed(bytes: &[u8]) -> Option<Vec<u8>> {
    let mut out = Vec::new();
    ZlibEncoder::new(bytes, COMPRESSION).read_to_end(&mut out).ok().map(|_| out)
}

fn write_stream(out: &mut Vec<u8>, number: usize, dictionary: &str, data: &[u8]) {
    out.extend_from_slice(
        format!("{number} 0 obj\n<<{dictionary}/Filter/FlateDecode/Length {}>>\nstream\n", data.len()).as_bytes(),
    );
    out.extend_from_slice(data);
    out.extend_from_slice(b"\nendstream\nendobj\n");
}
