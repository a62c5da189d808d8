//! The DocBook elements that marcbook knows.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

/// How an inline element looks unless its role says more.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Plain,
    Emphasis,
    Strong,
    Code,
    Quote,
    Subscript,
    Superscript,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    /// A titled part of the book, which may hold others.
    Division,
    /// A block that holds only elements.
    Container,
    /// A block that holds text.
    Text,
    /// A block whose white space counts.
    Verbatim,
    Inline(Style),
}

macro_rules! tags {
    ($($class:expr => [$($tag:ident),+],)+) => {
        /// An element's name, which is its variant's in lower case.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[expect(clippy::enum_variant_names, reason = "DocBook has an element named `tag`")]
        pub enum Tag {
            $($($tag,)+)+
            /// Any other element; the tree keeps its name.
            Unknown,
        }

        const KNOWN: &[(Tag, &str)] = &[$($((Tag::$tag, stringify!($tag)),)+)+];

        impl Tag {
            pub fn class(self) -> Class {
                match self {
                    $($(Self::$tag)|+ => $class,)+
                    Self::Unknown => Class::Inline(Style::Plain),
                }
            }
        }
    };
}

tags! {
    Class::Division => [
        Set, Book, Part, Article, Preface, Chapter, Appendix, Glossary, Bibliography, Index, Section, Sect1,
        Sect2, Sect3, Sect4, Sect5, SimpleSect, GlossDiv, BiblioDiv, IndexDiv, Colophon, Dedication,
        Acknowledgements, Reference, RefEntry, RefSection, RefSect1, RefSect2, RefSect3, RefSynopsisDiv
    ],
    Class::Container => [
        Info, PartIntro, Toc, LegalNotice, Abstract, AuthorGroup, Copyright, Publisher, RevHistory, Revision,
        RevDescription, KeywordSet, SubjectSet, Subject, ItemizedList, OrderedList, ListItem, VariableList,
        VarListEntry, SimpleList, Procedure, Step, SubSteps, StepAlternatives, SegmentedList, SegListItem,
        CalloutList, Callout, QandASet, QandADiv, QandAEntry, Question, Answer, GlossList, GlossEntry, GlossDef,
        BiblioList, BiblioEntry, BiblioSet, IndexEntry, Table, InformalTable, TGroup, ColSpec, SpanSpec, THead,
        TBody, TFoot, Row, EntryTbl, Tr, Col, ColGroup, Figure, InformalFigure, Example, InformalExample,
        Equation, InformalEquation, Screenshot, MediaObject, ImageObject, ImageData, TextObject, FormalPara,
        BlockQuote, Epigraph, Sidebar, Note, Tip, Important, Caution, Warning, RefMeta, RefNameDiv
    ],
    Class::Text => [
        Para, SimPara, Title, Subtitle, TitleAbbrev, BridgeHead, Term, Member, Seg, SegTitle, Entry, Td, Th,
        Caption, Attribution, Label, GlossSee, GlossSeeAlso, BiblioMixed, PrimaryIE, SecondaryIE, TertiaryIE,
        SeeIE, SeeAlsoIE, RefName, RefPurpose, CmdSynopsis
    ],
    Class::Verbatim => [
        ProgramListing, Screen, LiteralLayout, Synopsis, Address
    ],
    Class::Inline(Style::Plain) => [
        Phrase, Link, ULink, XRef, BiblioRef, Anchor, Footnote, FootnoteRef, IndexTerm, Primary, Secondary,
        Tertiary, See, SeeAlso, InlineMediaObject, InlineEquation, Alt, Acronym, Abbrev, Citation, Trademark,
        Application, ProductName, ProductNumber, Author, Editor, OtherCredit, PersonName, Honorific, FirstName,
        GivenName, OtherName, Surname, Lineage, OrgName, OrgDiv, Affiliation, JobTitle, Contrib, Street, City,
        State, Postcode, Country, Phone, Fax, PublisherName, PubDate, Date, Year, Holder, Edition, ReleaseInfo,
        BiblioId, BiblioMisc, BiblioMSet, BiblioSource, VolumeNum, IssueNum, PageNums, ArtPageNums, RevNumber,
        RevRemark, AuthorInitials, Keyword, SubjectTerm, Remark, Hardware, Database, ErrorText, Accel, Shortcut,
        MenuChoice, KeyCombo, Co, Optional, Arg, Group, RefEntryTitle, ManVolNum, CiteRefEntry, TermDef
    ],
    Class::Inline(Style::Emphasis) => [
        Emphasis, CiteTitle, FirstTerm, GlossTerm, ForeignPhrase, WordAsWord, Replaceable, LineAnnotation,
        MathPhrase
    ],
    Class::Inline(Style::Strong) => [
        GuiButton, GuiIcon, GuiLabel, GuiMenu, GuiMenuItem, GuiSubmenu, KeyCap, MouseButton
    ],
    Class::Inline(Style::Code) => [
        Literal, Code, Command, ComputerOutput, UserInput, Prompt, Filename, Option, Parameter, Function,
        VarName, Constant, ClassName, MethodName, InterfaceName, ExceptionName, Type, Property, ReturnValue,
        Symbol, Token, EnVar, SystemItem, Package, Markup, Tag, Uri, Email, ErrorCode, ErrorName, KeyCode,
        KeySym
    ],
    Class::Inline(Style::Quote) => [
        Quote
    ],
    Class::Inline(Style::Subscript) => [
        Subscript
    ],
    Class::Inline(Style::Superscript) => [
        Superscript
    ],
}

static NAMES: LazyLock<Vec<String>> = LazyLock::new(|| KNOWN.iter().map(|(_, name)| name.to_lowercase()).collect());

impl Tag {
    pub fn from_name(name: &str) -> Self {
        static BY_NAME: LazyLock<FxHashMap<&str, Tag>> =
            LazyLock::new(|| KNOWN.iter().map(|(tag, _)| (tag.name(), *tag)).collect());
        BY_NAME.get(name).copied().unwrap_or(Self::Unknown)
    }

    pub fn name(self) -> &'static str {
        NAMES.get(self as usize).map_or("", String::as_str)
    }

    pub fn names() -> impl Iterator<Item = &'static str> {
        NAMES.iter().map(String::as_str)
    }

    /// Whether white space between its children means nothing.
    pub fn holds_only_elements(self) -> bool {
        matches!(self.class(), Class::Division | Class::Container)
    }

    pub fn is_inline(self) -> bool {
        matches!(self.class(), Class::Inline(_))
    }
}
