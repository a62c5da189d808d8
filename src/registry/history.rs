//! History in git: each save is one commit, and earlier states of a file can be read.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Arc;

use serde::Serialize;

use super::access::Role;
use crate::diagnostic::{Diagnostic, Result, SourceFile};
use crate::files::{Folder, decode, run_with_input};
use crate::source::SETTINGS_FILE;

const MOST_COMMITS: usize = 60;

pub struct History {
    root: PathBuf,
    /// The manual's folder within the repository.
    prefix: String,
}

#[derive(Clone, Serialize)]
pub struct Commit {
    pub id: String,
    pub author: String,
    pub date: String,
}

/// One file of a save.
pub struct Saved {
    pub path: String,
    pub before: Option<Vec<u8>>,
    pub after: Option<Vec<u8>>,
}

fn run(command: &mut Command, input: &[u8]) -> Result<Vec<u8>> {
    let output = run_with_input(command, input).map_err(|error| Diagnostic::io("run", "git", &error))?;
    match output.status.success() {
        true => Ok(output.stdout),
        false => Err(Diagnostic::error(format!("git failed: {}", String::from_utf8_lossy(&output.stderr).trim()))),
    }
}

fn line(output: Vec<u8>) -> String {
    String::from_utf8_lossy(&output).trim_end().to_owned()
}

impl History {
    /// Nothing if git is missing, or the manual is in no repository or is ignored by the one around it.
    pub fn of(folder: &Folder) -> Option<Self> {
        let mut history = Self { root: folder.root()?.to_owned(), prefix: String::new() };
        history.prefix = history.ask(&["rev-parse", "--show-prefix"]).ok()?;
        history.ask(&["check-ignore", SETTINGS_FILE]).is_err().then_some(history)
    }

    fn git(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new("git");
        command.current_dir(&self.root).args(arguments);
        command
    }

    fn ask(&self, arguments: &[&str]) -> Result<String> {
        run(&mut self.git(arguments), b"").map(line)
    }

    /// Commits the save and nothing else: neither what is staged, nor what someone has changed in the same files.
    pub fn commit(&self, files: &[Saved], author: &Role, message: &str) -> Result<()> {
        let scratch = tempfile::tempdir().map_err(|error| Diagnostic::io("make", "a temporary folder", &error))?;
        let head = self.ask(&["rev-parse", "--verify", "--quiet", "HEAD"]).ok();
        let mut entries = String::new();
        for file in files {
            let blob = match &file.after {
                Some(after) => {
                    let content = self.change_alone(file, after, scratch.path()).unwrap_or_else(|| after.clone());
                    format!(
                        "100644 {}",
                        line(run(&mut self.git(&["hash-object", "-w", "--stdin", "--path", &file.path]), &content)?)
                    )
                }
                None => format!("0 {}", "0".repeat(head.as_ref().map_or(40, String::len))),
            };
            entries += &format!("{blob}\t{}{}\0", self.prefix, file.path);
        }
        let apart = |arguments: &[&str], input: &str| {
            run(self.git(arguments).env("GIT_INDEX_FILE", scratch.path().join("index")), input.as_bytes()).map(line)
        };
        apart(&["read-tree", head.as_deref().unwrap_or("--empty")], "")?;
        apart(&["update-index", "-z", "--index-info"], &entries)?;
        let tree = apart(&["write-tree"], "")?;
        let (name, email) = match author {
            Role::Editor(name, account) => (name.clone(), account.email.clone().unwrap_or_default()),
            _ => (
                self.ask(&["config", "user.name"])
                    .or(std::env::var("USER"))
                    .unwrap_or_else(|_| "Local editor".to_owned()),
                self.ask(&["config", "user.email"]).unwrap_or_default(),
            ),
        };
        let mut command = self.git(&["commit-tree", &tree]);
        command.args(head.iter().flat_map(|head| ["-p", head]));
        command.envs([
            ("GIT_AUTHOR_NAME", &name),
            ("GIT_COMMITTER_NAME", &name),
            ("GIT_AUTHOR_EMAIL", &email),
            ("GIT_COMMITTER_EMAIL", &email),
        ]);
        let commit = line(run(&mut command, format!("{message}\n").as_bytes())?);
        self.ask(&["update-ref", "-m", message, "HEAD", &commit, head.as_deref().unwrap_or_default()])?;
        run(&mut self.git(&["update-index", "-z", "--index-info"]), entries.as_bytes()).map(drop)
    }

    /// The committed file with only this save applied, if the file has other changes and they are in other lines.
    fn change_alone(&self, file: &Saved, after: &[u8], scratch: &Path) -> Option<Vec<u8>> {
        let committed =
            run(&mut self.git(&["cat-file", "--filters", &format!("HEAD:{}{}", self.prefix, file.path)]), b"").ok()?;
        let before = file.before.as_deref().filter(|before| *before != committed)?;
        let paths = ["committed", "before", "after"].map(|name| scratch.join(name));
        paths
            .iter()
            .zip([&committed, before, after])
            .try_for_each(|(path, content)| std::fs::write(path, content))
            .ok()?;
        run(self.git(&["merge-file", "--stdout"]).args(paths), b"").ok()
    }

    /// The file as each commit that changed it left it, newest first.
    pub fn states(&self, path: &str) -> Vec<(Commit, Arc<SourceFile>)> {
        let log = self.ask(&[
            "--literal-pathspecs",
            "log",
            &format!("-{MOST_COMMITS}"),
            "--date=format:%Y-%m-%d %H:%M",
            "--format=%H%x00%an%x00%ad",
            "--",
            path,
        ]);
        let commits =
            log.iter().flat_map(|log| log.lines()).filter_map(|line| match line.split('\0').collect::<Vec<_>>()[..] {
                [id, author, date] => {
                    Some(Commit { id: id.to_owned(), author: author.to_owned(), date: date.to_owned() })
                }
                _ => None,
            });
        let commits: Vec<_> = commits.collect();
        let wanted: String = commits.iter().map(|commit| format!("{}:{}{path}\n", commit.id, self.prefix)).collect();
        let output = run(&mut self.git(&["cat-file", "--batch"]), wanted.as_bytes()).unwrap_or_default();
        let mut rest = &output[..];
        let states = commits.into_iter().filter_map(|commit| {
            let (header, after) = rest.split_at(memchr::memchr(b'\n', rest)? + 1);
            rest = after;
            let (content, after) =
                rest.split_at_checked(line(header.to_vec()).rsplit_once(" blob ")?.1.parse().ok()?)?;
            rest = after.get(1..)?;
            Some((commit, decode(path, content).ok()?))
        });
        states.collect()
    }

    /// The commits at which what `read` finds in the file became different, newest first, with what it became.
    pub fn changes<T: PartialEq + Default>(
        &self,
        path: &str,
        read: impl Fn(&Arc<SourceFile>) -> Option<T>,
    ) -> Vec<(Commit, T)> {
        let mut changes: Vec<(Commit, T)> = Vec::new();
        for (commit, found) in
            self.states(path).into_iter().rev().filter_map(|(commit, file)| Some((commit, read(&file)?)))
        {
            if changes.last().map_or(found != T::default(), |(_, before)| *before != found) {
                changes.push((commit, found));
            }
        }
        changes.reverse();
        changes
    }
}
