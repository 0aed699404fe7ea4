//! Values as HTML. Every piece of a note's text passes through here.

use std::fmt;
use std::io::{self, Write};
use std::sync::LazyLock;

use vaultql::Value;

use super::pictures::Pictures;
use crate::formats::links::{self, Links};
use crate::output::neutralize;

/// Text that displays as itself in an element or a quoted attribute.
pub struct Escaped<'t>(pub &'t str);

impl fmt::Display for Escaped<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        pulldown_cmark_escape::escape_html(pulldown_cmark_escape::FmtWriter(formatter), &neutralize(self.0))
    }
}

static SANITIZER: LazyLock<ammonia::Builder<'static>> = LazyLock::new(|| {
    let mut builder = ammonia::Builder::default();
    builder
        .url_schemes(links::SCHEMES.iter().copied().collect())
        .add_tags(["progress", "meter"])
        .add_tag_attributes("progress", ["value", "max"])
        .add_tag_attributes("meter", ["value", "min", "max", "low", "high", "optimum"])
        .add_generic_attributes(["style"])
        // Nothing here can load a file, or move an element out of its cell.
        .filter_style_properties(
            [
                "color",
                "background-color",
                "font-weight",
                "font-style",
                "text-align",
                "text-decoration",
                "border-radius",
            ]
            .into(),
        );
    builder
});

/// The body of a page in the making.
pub struct Writer<'a> {
    pub out: &'a mut dyn Write,
    pub links: &'a Links<'a>,
    pub pictures: Pictures<'a>,
}

impl Writer<'_> {
    /// Writes markup of the page's own.
    pub fn markup(&mut self, markup: &str) -> io::Result<()> {
        self.out.write_all(markup.as_bytes())
    }

    /// Writes a value between two pieces of markup.
    pub fn element(&mut self, open: &str, value: &Value, close: &str) -> io::Result<()> {
        self.markup(open)?;
        self.value(value)?;
        self.markup(close)
    }

    /// Writes a value.
    pub fn value(&mut self, value: &Value) -> io::Result<()> {
        match value {
            Value::Null => Ok(()),
            Value::Bool(true) => self.markup("<span class=\"box done\" role=\"img\" aria-label=\"true\">✓</span>"),
            Value::Bool(false) => self.markup("<span class=\"box\" role=\"img\" aria-label=\"false\"></span>"),
            Value::Text(text) => {
                let is_address = text.starts_with("http") && !text.contains(char::is_whitespace);
                match is_address.then(|| links::external(text)).flatten() {
                    Some(address) => self.link(Some(address), text),
                    None => write!(self.out, "{}", Escaped(text)),
                }
            }
            Value::Date(date) => write!(self.out, "<time datetime=\"{date}\">{value}</time>"),
            Value::Link(link) if link.embed && links::is_picture(&link.path) => self.picture(value),
            Value::Link(link) => self.link(self.links.address(link), &link.label()),
            Value::Url(link) => self.link(links::external(&link.path), &value.to_string()),
            Value::Image(_) => self.picture(value),
            Value::Html(html) => self.sanitized(html),
            Value::Regex(text) => write!(self.out, "<code>{}</code>", Escaped(text)),
            Value::Error(cause) => write!(self.out, "<span class=\"error\">{}</span>", Escaped(cause)),
            Value::List(items) => {
                self.markup("<ul class=\"values\">")?;
                items.iter().try_for_each(|item| self.element("<li>", item, "</li>"))?;
                self.markup("</ul>")
            }
            Value::Object(object) => self.fields(object.iter()),
            other => write!(self.out, "{}", Escaped(&other.to_string())),
        }
    }

    /// Writes named values.
    pub fn fields<'v>(&mut self, fields: impl Iterator<Item = (&'v str, &'v Value)>) -> io::Result<()> {
        self.markup("<dl>")?;
        for (name, value) in fields {
            write!(self.out, "<dt>{}</dt>", Escaped(name))?;
            self.element("<dd>", value, "</dd>")?;
        }
        self.markup("</dl>")
    }

    /// Writes the Markdown that a template made.
    pub fn rendered(&mut self, markdown: &str) -> io::Result<()> {
        use pulldown_cmark::{Event, LinkType, Options, Parser, Tag};
        let options = Options::ENABLE_TABLES
            | Options::ENABLE_STRIKETHROUGH
            | Options::ENABLE_WIKILINKS
            | Options::ENABLE_TASKLISTS;
        let events = Parser::new_ext(markdown, options).map(|mut event| {
            match &mut event {
                Event::Start(Tag::Link { link_type: LinkType::WikiLink { .. }, dest_url, .. }) => {
                    let page = dest_url.split(['#', '@', '$']).next().unwrap_or_default();
                    *dest_url = self.links.address(&vaultql::Link::new(page)).unwrap_or_default().into();
                }
                Event::TaskListMarker(is_done) => event = Event::Text(if *is_done { "☑ " } else { "☐ " }.into()),
                _ => {}
            }
            event
        });
        let mut html = String::new();
        pulldown_cmark::html::push_html(&mut html, events);
        self.markup("<div class=\"panel\">")?;
        self.sanitized(&html)?;
        self.markup("</div>\n")
    }

    fn sanitized(&mut self, html: &str) -> io::Result<()> {
        self.markup(&neutralize(&SANITIZER.clean(html).to_string()))
    }

    fn link(&mut self, address: Option<String>, label: &str) -> io::Result<()> {
        match address {
            Some(address) => write!(self.out, "<a href=\"{}\">{}</a>", Escaped(&address), Escaped(label)),
            None => write!(self.out, "<span class=\"unresolved\">{}</span>", Escaped(label)),
        }
    }

    fn picture(&mut self, value: &Value) -> io::Result<()> {
        match self.pictures.element(value, None) {
            Some(element) => self.markup(&element),
            None => self.link(None, &value.to_string()),
        }
    }
}
