//! What a translation learns before it starts: the properties' types, and the vault on which it tries idioms.

use rustc_hash::FxHashSet;
use vaultql_core::builtin::FileField;
use vaultql_core::ir::{Body, Expr, ExprKind, Program, Reads, Rows};
use vaultql_core::{Span, Text, Value};

use super::inference::Inference;
use super::leaf::{self, Leaf};
use super::planner::{conjuncts, is_on_files};
use super::profile::{Profile, Surveyor};
use super::shape::Shape;
use super::witness::{Draft, Witness, key_of};

/// What a program's text tells.
pub(super) struct Survey<'p> {
    program: &'p Program,
    roots: Vec<&'p Expr>,
    /// The properties that it reads, each with its first place.
    leaves: Vec<(Leaf, Span)>,
    pub reads: Reads,
    /// How often each formula is named.
    pub uses: Vec<usize>,
    pub inference: Inference,
}

impl<'p> Survey<'p> {
    pub fn new(program: &'p Program) -> Self {
        let mut roots: Vec<&Expr> = program.queries().iter().flat_map(|query| query.expressions()).collect();
        roots.extend(if let Body::Expression(expr) = &program.body { Some(expr) } else { None });
        let (mut reads, mut uses, mut leaves, mut seen) =
            (Reads::default(), vec![0; program.formulas.len()], Vec::new(), FxHashSet::default());
        program.queries().iter().for_each(|query| reads.add_query(query, &program.formulas));
        let mut next = 0;
        while let Some(root) = roots.get(next).copied() {
            reads.add(root, &program.formulas);
            root.walk(&mut |expr| {
                let leaf = match (Leaf::of(expr), &expr.kind) {
                    (Some(Leaf::Formula(index)), _) => {
                        uses[index] += 1;
                        return roots.extend((uses[index] == 1).then_some(&program.formulas[index].value));
                    }
                    (None, ExprKind::Member(object, name, [])) if matches!(&object.kind, ExprKind::Property(rows) if rows == "rows") => Leaf::Property(name.clone()),
                    (None, ExprKind::Member(_, name, [])) if name != "file" && name != "note" => Leaf::Linked(name.clone()),
                    (Some(leaf), _) if leaf.name().is_some() => leaf,
                    _ => return,
                };
                leaves.extend(seen.insert(leaf.clone()).then_some((leaf, expr.span)));
            });
            next += 1;
        }
        let mut inference = Inference::new(program.rules);
        roots.iter().for_each(|root| inference.expect(root, &[]));
        Self { program, roots, leaves, reads, uses, inference }
    }

    /// What the real vault tells, of the files that the queries can select.
    pub fn profile(&self, surveyor: &Surveyor<'_>) -> Profile {
        let selected = match self.program.queries() {
            [query] => surveyor.selected(
                &query.source.rows,
                &conjuncts(query).into_iter().filter(|conjunct| is_on_files(conjunct)).collect::<Vec<_>>(),
            ),
            [] => surveyor.selected(&Rows::Notes, &[]),
            [first, ..] => surveyor.selected(&first.source.rows, &[]),
        };
        surveyor.profile(&self.leaves, &selected, self.reads_days())
    }

    fn reads_days(&self) -> bool {
        self.reads.file_fields.contains(&FileField::Day)
            || self.reads.names.contains("day") && self.reads.names.contains("file")
    }

    /// The names that are already in use.
    pub fn names(&self, profile: &Profile) -> FxHashSet<Text> {
        let reserved = [
            "file", "note", "this", "formula", "row", "rows", "key", "value", "index", "acc", "values", "from",
            "where", "limit", "group", "flatten", "sort", "null", "true", "false",
        ];
        let read: FxHashSet<&Text> = self.reads.properties.iter().map(|property| &property.0).collect();
        let properties = self
            .leaves
            .iter()
            .filter_map(|(leaf, _)| leaf.name())
            .filter(|name| read.contains(name))
            .chain(profile.properties.values().map(|facts| &facts.key));
        properties.cloned().chain(reserved.map(Text::new_static)).collect()
    }

    /// The made-up vault. With `sampled`, it has a note for each sample of each property too.
    pub fn witness(&self, profile: &Profile, sampled: bool, accents: bool) -> Witness {
        let samples = |leaf: &Leaf, literals: &[Value]| -> Vec<Value> {
            let implied = || {
                self.inference.examples_of(leaf.name().map_or("", Text::as_str)).iter().map(shape_of_example).collect()
            };
            let shapes: Vec<Shape> = profile
                .properties
                .get(leaf)
                .map(|facts| facts.shapes.clone())
                .filter(|shapes| !shapes.is_empty())
                .unwrap_or_else(implied);
            shapes.iter().flat_map(|shape| shape.samples(literals, accents)).collect()
        };
        let linked: Vec<(Text, Vec<Value>)> = self
            .leaves
            .iter()
            .filter(|(leaf, _)| matches!(leaf, Leaf::Linked(_)))
            .take(32)
            .filter_map(|(leaf, _)| {
                Some((
                    profile.properties.get(leaf).map(|facts| &facts.key).or(leaf.name())?.clone(),
                    samples(leaf, &[]),
                ))
            })
            .collect();
        let properties = |at: usize| {
            linked
                .iter()
                .filter_map(|(key, samples)| Some((key.clone(), samples.get(at * 2 % samples.len().max(1))?.clone())))
                .collect()
        };
        let mut draft = Draft::new(properties, self.reads_days() && !profile.days_are_names);
        for atom in self.roots.iter().flat_map(|root| leaf::atoms(root)) {
            let (literals, on_files) = (leaf::literals(atom, &self.program.formulas), leaf::touches_files(atom));
            let is_link = |literal: &Value| {
                literal.as_str().is_none_or(|text| text.starts_with("[[")) || atom.any(&|inner| matches!(&inner.kind, ExprKind::Call(call) if matches!(call.builtin(), vaultql_core::builtin::Builtin::Link(_))))
            };
            literals
                .iter()
                .filter(|literal| on_files || is_link(literal))
                .for_each(|literal| draft.add_literal(literal, on_files));
            let mut leaves = Vec::new();
            Leaf::all_in(atom, &mut leaves);
            for (leaf, name) in leaves.iter().filter(|_| sampled).filter_map(|leaf| Some((leaf, leaf.name()?))) {
                let key = profile.properties.get(leaf).map_or(name, |facts| &facts.key);
                draft.add_samples(
                    name,
                    key,
                    "".into(),
                    [samples(leaf, &[]), vec![Value::Null, Value::Undefined]].concat(),
                );
                literals.iter().for_each(|literal| {
                    draft.add_samples(name, key, key_of(literal), samples(leaf, std::slice::from_ref(literal)))
                });
            }
        }
        draft.open()
    }
}

/// The shape from which samples like an example are drawn.
fn shape_of_example(example: &Value) -> Shape {
    let typed = example.map_leaves(&|leaf| match leaf.as_str() {
        Some(text) if text.starts_with("[[") => vaultql_core::Link::default().into(),
        Some(text) => vaultql_core::time::DateSyntax::Offset
            .parse(text, vaultql_core::time::Zone::UTC)
            .map_or_else(|| leaf.clone(), Value::Date),
        None => leaf.clone(),
    });
    Shape::of(&typed, &typed)
}
