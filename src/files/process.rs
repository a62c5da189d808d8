//! Runs another program as a filter.

use std::io::{self, Write};
use std::process::{Command, Output, Stdio};

/// Feeds `input` to `command`. A program that stops reading early is judged by what it writes and how it ends.
pub fn run_with_input(command: &mut Command, input: &[u8]) -> io::Result<Output> {
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?;
    let stdin = child.stdin.take();
    std::thread::scope(|scope| {
        scope.spawn(|| stdin.map(|mut stdin| stdin.write_all(input)));
        child.wait_with_output()
    })
}
