//! The slow outputs: PDFs and what other programs make. Each is kept for as long as what it is made from is the same.

use std::sync::{Mutex, PoisonError};

use super::Progress;
use super::out::{Out, Recipe};
use crate::diagnostic::{Diagnostics, Result};
use crate::render::convert::{self, Labels};
use crate::render::{File, Output, pdf};

/// Where one edition's files go, without their extensions.
#[derive(Clone)]
pub struct Destination {
    pub batch: String,
    pub path: String,
}

impl Destination {
    pub fn batch(&self, output: Output) -> String {
        format!("{}.{}", self.batch, output.extension())
    }

    fn file(&self, output: Output, bytes: Vec<u8>) -> Vec<File> {
        vec![(format!("{}.{}", self.path, output.extension()), bytes)]
    }

    /// [`Out::keep`] for an output that is one file.
    pub fn keep(
        &self,
        out: &Out,
        output: Output,
        recipe: Option<Recipe>,
        make: impl FnOnce() -> Result<Vec<u8>>,
    ) -> Result<()> {
        out.keep(&self.batch(output), recipe, || Ok(self.file(output, make()?)))
    }

    /// Has another program turn `input` into `output`, unless that same program has done so before.
    pub fn convert(&self, out: &Out, output: Output, input: &[u8], labels: &Labels) -> Result<()> {
        let recipe = Recipe::of(input).and(convert::version(output)?);
        self.keep(out, output, Some(recipe), || convert::convert(output, input, labels))
    }
}

pub struct Waiting<'a> {
    pub job: pdf::Job<'a>,
    pub destination: Destination,
    pub labels: Labels,
}

/// Sets the PDFs, the largest first, so that no thread is left with a long one at the end.
pub fn typeset_all(mut queue: Vec<Waiting>, outputs: &[Output], out: &Out, progress: &Progress) -> Diagnostics {
    progress.begin("Typesetting", queue.len());
    queue.sort_by_key(|waiting| waiting.job.size());
    let at_once = rayon::current_num_threads().min(pdf::AT_ONCE).min(queue.len());
    let queue = Mutex::new(queue);
    let work = || {
        let mut faults = Diagnostics::default();
        while let Some(waiting) = { queue.lock().unwrap_or_else(PoisonError::into_inner).pop() } {
            progress
                .step(waiting.destination.batch(Output::Pdf), || typeset(waiting, outputs, out, progress, &mut faults));
        }
        faults
    };
    // These are threads of their own: one of the pool's would take up another book whenever Typst made it wait.
    std::thread::scope(|scope| {
        let spawn = |_| std::thread::Builder::new().stack_size(crate::STACK_SIZE).spawn_scoped(scope, work).ok();
        let helpers: Vec<_> = (1..at_once).filter_map(spawn).collect();
        let mut faults = work();
        for helper in helpers {
            faults.extend(helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        }
        faults
    })
}

fn typeset(
    Waiting { job, destination, labels }: Waiting,
    outputs: &[Output],
    out: &Out,
    progress: &Progress,
    faults: &mut Diagnostics,
) {
    let recipe = Recipe::of(job.digest().as_bytes());
    let mut said = Diagnostics::default();
    let pdf = out
        .reuse(&destination.batch(Output::Pdf), recipe)
        .and_then(|mut files| Some(files.pop()?.1))
        .or_else(|| progress.time("pdf", || job.typeset(&mut said)));
    // A PDF that came with warnings is made again, so that they are given again.
    let recipe = said.is_empty().then_some(recipe);
    faults.extend(said);
    let Some(pdf) = pdf else { return };
    if outputs.contains(&Output::PostScript) {
        faults.ok(progress.time("converters", || destination.convert(out, Output::PostScript, &pdf, &labels)));
    }
    if outputs.contains(&Output::Pdf) {
        faults.ok(out.put(&destination.batch(Output::Pdf), recipe, &destination.file(Output::Pdf, pdf)));
    }
}
