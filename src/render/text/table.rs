//! Draws a table in characters, with its columns aligned and its spans kept.

use textwrap::core::display_width;

use super::lines::{Lines, pad, spaced};
use crate::render::document::{Align, Block, Cell, Table};

/// What `" | "` takes between two columns.
const GAP: usize = 3;
const NARROWEST: usize = 3;

type Write<'a, 'w> = &'w mut dyn FnMut(&'a [Block], usize) -> Lines;

pub fn draw<'a>(table: &'a Table, width: usize, write: Write<'a, '_>) -> Lines {
    let rows: Vec<&'a Vec<Cell>> = table.head.iter().chain(&table.body).collect();
    let count = table.columns.len();
    let Some(room) = width.checked_sub(GAP * count + 1).filter(|room| *room >= NARROWEST * count) else {
        // Too many columns for any grid: each row becomes a paragraph of its cells.
        return spaced(
            rows.iter().map(|row| row.iter().flat_map(|cell| write(&cell.blocks, width)).collect()).collect(),
        );
    };
    let widths = column_widths(&rows, count, room, write);
    let cell_width =
        |cell: &Cell| widths[cell.column..cell.column + cell.columns].iter().sum::<usize>() + GAP * (cell.columns - 1);
    let mut cells: Vec<(usize, &Cell, Lines)> = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        cells.extend(row.iter().map(|cell| (index, cell, write(&cell.blocks, cell_width(cell)))));
    }
    // Rules between the rows help only where a row takes more than a line.
    let is_ruled = cells.iter().any(|(_, cell, lines)| lines.len() > 1 || cell.rows > 1);
    let rule_after = |row: usize| usize::from(is_ruled || row + 1 == table.head.len() || row + 1 == rows.len());
    let mut heights = vec![1; rows.len()];
    let mut by_span: Vec<_> = cells.iter().collect();
    by_span.sort_by_key(|(_, cell, _)| cell.rows);
    for (row, cell, lines) in by_span {
        let last = row + cell.rows - 1;
        let given: usize = (*row..last).map(|above| heights[above] + rule_after(above)).sum();
        heights[last] = heights[last].max(lines.len().saturating_sub(given));
    }
    let rule = |cell: &Cell, mark: &str| {
        widths[cell.column..cell.column + cell.columns]
            .iter()
            .map(|width| mark.repeat(width + 2))
            .collect::<Vec<_>>()
            .join("+")
    };
    let mut out = vec![format!("+{}+", widths.iter().map(|width| "-".repeat(width + 2)).collect::<Vec<_>>().join("+"))];
    let mut open: Vec<(usize, &Cell, std::vec::IntoIter<String>)> = Vec::new();
    let mut cells = cells.into_iter().peekable();
    for (row, height) in heights.into_iter().enumerate() {
        open.retain(|(last, ..)| *last >= row);
        while let Some((_, cell, lines)) = cells.next_if(|(first, ..)| *first == row) {
            open.push((row + cell.rows - 1, cell, lines.into_iter()));
        }
        open.sort_by_key(|(_, cell, _)| cell.column);
        for line in 0..height + rule_after(row) {
            let (mut text, mut after_rule) = (String::new(), false);
            for (last, cell, lines) in &mut open {
                let is_rule = line == height && *last == row;
                text.push(if is_rule || after_rule { '+' } else { '|' });
                text += &match is_rule {
                    true => rule(cell, if row + 1 == table.head.len() { "=" } else { "-" }),
                    false => format!(" {} ", aligned(&lines.next().unwrap_or_default(), cell_width(cell), cell.align)),
                };
                after_rule = is_rule;
            }
            out.push(text + if after_rule { "+" } else { "|" });
        }
    }
    out
}

fn aligned(text: &str, width: usize, align: Align) -> String {
    let spare = width.saturating_sub(display_width(text));
    let before = match align {
        Align::Start => 0,
        Align::Centre => spare / 2,
        Align::End => spare,
    };
    pad(&format!("{}{text}", " ".repeat(before)), width)
}

/// Each column as wide as its text; while that is too wide, the widest gives way, sparing whole words if it can.
fn column_widths<'a>(rows: &[&'a Vec<Cell>], count: usize, room: usize, write: Write<'a, '_>) -> Vec<usize> {
    let (mut widths, mut words) = (vec![1; count], vec![1; count]);
    let mut cells: Vec<&'a Cell> = rows.iter().copied().flatten().collect();
    cells.sort_by_key(|cell| cell.columns);
    for cell in cells {
        let lines = write(&cell.blocks, room);
        let longest = lines.iter().map(|line| display_width(line)).max().unwrap_or(0);
        let spanned = &mut widths[cell.column..cell.column + cell.columns];
        let lacking = longest.saturating_sub(spanned.iter().sum::<usize>() + GAP * (cell.columns - 1));
        spanned.iter_mut().for_each(|width| *width += lacking.div_ceil(cell.columns));
        let word = lines.iter().flat_map(|line| line.split(' ')).map(display_width).max().filter(|_| cell.columns == 1);
        words[cell.column] = words[cell.column].max(word.unwrap_or(0));
    }
    while widths.iter().sum::<usize>() > room {
        let widest = (0..count)
            .max_by_key(|column| (widths[*column] > words[*column].max(NARROWEST), widths[*column]))
            .unwrap_or(0);
        widths[widest] -= 1;
    }
    widths
}
