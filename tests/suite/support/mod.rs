//! Manuals in temporary folders, and runs of marcbook and of other programs.

pub mod docbook;
pub mod limits;
pub mod pdf;
pub mod server;

use std::collections::BTreeMap;
use std::ffi::OsStr;
use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::OnceLock;

use serde_json::Value;
use tempfile::TempDir;

pub const MARCBOOK: &str = env!("CARGO_BIN_EXE_marcbook");
pub const BUNDLED_FORMATS: [(&str, &str); 3] = [("bibliographic", "2023"), ("authority", "3"), ("item", "1")];

pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

pub fn shared(path: &str) -> PathBuf {
    repository("../shared").join(path)
}

pub fn read(path: impl AsRef<Path>) -> String {
    fs::read_to_string(&path).unwrap_or_else(|error| panic!("{}: {error}", path.as_ref().display()))
}

/// Every file below `folder`, by its relative path, but for a build's own records.
pub fn files(folder: impl AsRef<Path>) -> BTreeMap<String, Vec<u8>> {
    let entries = walkdir::WalkDir::new(&folder).into_iter().filter_entry(|entry| entry.file_name() != ".marcbook");
    let paths = entries.map(|entry| entry.unwrap().into_path()).filter(|path| path.is_file());
    let name = |path: &Path| path.strip_prefix(&folder).unwrap().to_string_lossy().replace('\\', "/");
    paths.map(|path| (name(&path), fs::read(&path).unwrap())).collect()
}

/// The paths at which two sets of files differ.
pub fn differences(one: &BTreeMap<String, Vec<u8>>, other: &BTreeMap<String, Vec<u8>>) -> Vec<String> {
    let only_other = other.keys().filter(|path| !one.contains_key(*path));
    one.keys().filter(|path| one.get(*path) != other.get(*path)).chain(only_other).cloned().collect()
}

#[track_caller]
pub fn assert_same_files(one: &BTreeMap<String, Vec<u8>>, other: &BTreeMap<String, Vec<u8>>) {
    assert!(!one.is_empty());
    assert_eq!(differences(one, other), [""; 0]);
}

/// The text with each run of white space as one space.
pub fn squeezed(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// What a reader sees of HTML or XML.
pub fn without_markup(markup: &str) -> String {
    let text = regex::Regex::new("<[^>]*>").unwrap().replace_all(markup, "").into_owned();
    [("&lt;", "<"), ("&gt;", ">"), ("&quot;", "\""), ("&#39;", "'"), ("&#x27;", "'"), ("&amp;", "&")]
        .iter()
        .fold(text, |text, (entity, character)| text.replace(entity, character))
}

/// Checks on text, however it is wrapped.
pub trait Words: AsRef<str> {
    #[track_caller]
    fn has(&self, words: &str) -> &Self {
        let text = squeezed(self.as_ref());
        assert!(text.contains(&squeezed(words)), "no `{words}` in: {text:.4000}");
        self
    }

    #[track_caller]
    fn lacks(&self, words: &str) -> &Self {
        let text = squeezed(self.as_ref());
        assert!(!text.contains(&squeezed(words)), "`{words}` in: {text:.4000}");
        self
    }
}

impl<T: AsRef<str> + ?Sized> Words for T {}

pub struct Run {
    pub status: Option<i32>,
    pub out: String,
    pub said: String,
}

impl Run {
    pub fn of(command: &mut Command, input: &[u8]) -> Self {
        let child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn();
        let mut child = child.unwrap_or_else(|error| panic!("{command:?}: {error}"));
        let mut stdin = child.stdin.take().unwrap();
        let output = std::thread::scope(|scope| {
            scope.spawn(move || stdin.write_all(input));
            child.wait_with_output().unwrap()
        });
        let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
        let run = Self { status: output.status.code(), out: text(&output.stdout), said: text(&output.stderr) };
        run.said.lacks("panicked");
        run
    }

    #[track_caller]
    pub fn ends(self, status: i32) -> Self {
        assert_eq!(self.status, Some(status), "{:.3000}\n{:.3000}", self.said, self.out);
        self
    }

    pub fn json(&self) -> Vec<Value> {
        self.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

/// Runs another program, which must succeed.
#[track_caller]
pub fn program(words: &str, files: impl IntoIterator<Item = impl AsRef<OsStr>>) -> Run {
    let mut words = words.split(' ');
    Run::of(Command::new(words.next().unwrap()).args(words).args(files), b"").ends(0)
}

pub struct Manual(TempDir);

impl Manual {
    /// A folder with nothing in it.
    pub fn none() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn copy_of(folder: PathBuf) -> Self {
        let manual = Self::none();
        files(folder).iter().for_each(|(path, bytes)| _ = manual.write(path, bytes));
        manual
    }

    pub fn demo() -> Self {
        Self::copy_of(repository("tests/fixtures/demo"))
    }

    pub fn empty(family: &str) -> Self {
        let manual = Self::none();
        manual.ok(&format!("init --empty --family {family}"));
        manual
    }

    /// One released version of one format, `books`, described in `language`.
    pub fn of(language: &str, structure: &str, descriptions: &str) -> Self {
        let manual = Self::none();
        manual
            .write("marcbook.toml", format!("format-version = 1\nfamily = \"demo\"\nlanguages = [\"{language}\"]\n"))
            .write(
                "structure/books/1/all.xml",
                format!("<structure><version status=\"released\"/>{structure}</structure>"),
            )
            .write(
                &format!("descriptions/{language}/books/all.xml"),
                format!("<descriptions>{descriptions}</descriptions>"),
            );
        manual
    }

    pub fn path(&self, path: &str) -> PathBuf {
        self.0.path().join(path)
    }

    pub fn write(&self, path: &str, bytes: impl AsRef<[u8]>) -> &Self {
        fs::create_dir_all(self.path(path).parent().unwrap()).unwrap();
        fs::write(self.path(path), bytes).unwrap();
        self
    }

    pub fn read(&self, path: &str) -> String {
        read(self.path(path))
    }

    #[track_caller]
    pub fn replace(&self, path: &str, old: &str, new: &str) -> &Self {
        let text = self.read(path);
        assert!(text.contains(old), "no `{old}` in {text}");
        self.write(path, text.replacen(old, new, 1))
    }

    pub fn files(&self, folder: &str) -> BTreeMap<String, Vec<u8>> {
        files(self.path(folder))
    }

    /// The settings, the structure and the descriptions.
    pub fn sources(&self) -> BTreeMap<String, Vec<u8>> {
        let is_source =
            |path: &str| ["marcbook.toml", "structure/", "descriptions/"].iter().any(|at| path.starts_with(at));
        self.files("").into_iter().filter(|(path, _)| is_source(path)).collect()
    }

    pub fn command(&self, words: &str) -> Command {
        let mut command = Command::new(MARCBOOK);
        command.current_dir(self.path("")).args(words.split_whitespace());
        command
    }

    pub fn run(&self, words: &str) -> Run {
        self.feed(words, "")
    }

    pub fn feed(&self, words: &str, input: impl AsRef<[u8]>) -> Run {
        Run::of(&mut self.command(words), input.as_ref())
    }

    pub fn run_on(&self, words: &str, files: impl IntoIterator<Item = PathBuf>) -> Run {
        Run::of(self.command(words).args(files), b"")
    }

    #[track_caller]
    pub fn ok(&self, words: &str) -> Run {
        self.run(words).ends(0)
    }

    /// What a run says that finds faults in its input.
    #[track_caller]
    pub fn refusal(&self, words: &str) -> String {
        self.run(words).ends(1).said
    }

    /// The file of an edition of a demo book, named as in `en books 1.1 full.txt`.
    pub fn output(&self, name: &str) -> PathBuf {
        output(&self.path("out"), "demo", name)
    }
}

pub fn output(out: &Path, family: &str, name: &str) -> PathBuf {
    let [language, format, version, file] = name.split(' ').collect::<Vec<_>>()[..] else { panic!("{name}") };
    out.join(format!("{language}/{format}/{version}/{family}-{format}-{version}-{language}-{file}"))
}

fn build_once(place: &'static OnceLock<PathBuf>, manual: &str, name: &str, options: &str) -> &'static Path {
    place.get_or_init(|| {
        let out = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        let mut command = Command::new(MARCBOOK);
        command.current_dir(repository(manual)).args(options.split(' ')).arg("--out").arg(&out);
        Run::of(&mut command, b"").ends(0);
        out
    })
}

/// All of the demo manual, built.
pub fn demo_out() -> &'static Path {
    static OUT: OnceLock<PathBuf> = OnceLock::new();
    build_once(&OUT, "tests/fixtures/demo", "demo", "build")
}

/// The bundled manual, built without its PDFs.
pub fn bundled_out() -> &'static Path {
    static OUT: OnceLock<PathBuf> = OnceLock::new();
    build_once(&OUT, "", "bundled", "build --strict --to docbook,html,text")
}

pub fn bundled_pdfs() -> &'static Path {
    static OUT: OnceLock<PathBuf> = OnceLock::new();
    build_once(&OUT, "", "printed", "build --strict --to pdf")
}

pub fn with_extension(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let paths = walkdir::WalkDir::new(folder).sort_by_file_name().into_iter().map(|entry| entry.unwrap().into_path());
    let found: Vec<_> = paths.filter(|path| path.extension().is_some_and(|own| own == extension)).collect();
    assert!(!found.is_empty(), "no .{extension} in {}", folder.display());
    found
}
