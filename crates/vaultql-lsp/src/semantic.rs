//! Semantic tokens: the highlighter's colours in the protocol's encoding.

use lsp_types::{Position, SemanticToken, SemanticTokenType as Type, SemanticTokens, SemanticTokensLegend};
use vaultql_dialects::Entry;
use vaultql_highlight::Capture;

use crate::document::{Block, Context};

/// Only the protocol's own types, which every theme has colours for.
const TYPES: [(Type, &[Capture]); 15] = [
    (Type::KEYWORD, &[Capture::Keyword, Capture::Boolean, Capture::Constant]),
    (Type::OPERATOR, &[Capture::Operator]),
    (Type::FUNCTION, &[Capture::Function]),
    (Type::METHOD, &[Capture::Method]),
    (Type::VARIABLE, &[Capture::Variable]),
    (Type::NAMESPACE, &[Capture::Builtin, Capture::Module]),
    (Type::PARAMETER, &[Capture::Parameter]),
    (Type::PROPERTY, &[Capture::Property]),
    (Type::TYPE, &[Capture::Type]),
    (Type::STRING, &[Capture::String]),
    (Type::REGEXP, &[Capture::Regex]),
    (Type::NUMBER, &[Capture::Number, Capture::Time]),
    (Type::CLASS, &[Capture::Link]),
    (Type::ENUM_MEMBER, &[Capture::Tag]),
    (Type::COMMENT, &[Capture::Comment]),
];

pub fn legend() -> SemanticTokensLegend {
    SemanticTokensLegend { token_types: TYPES.map(|(name, _)| name).into(), token_modifiers: Vec::new() }
}

pub fn tokens(context: &Context<'_>) -> SemanticTokens {
    let mut previous = Position::default();
    let encode = |(range, token_type): (lsp_types::Range, u32)| {
        let before = std::mem::replace(&mut previous, range.start);
        SemanticToken {
            delta_line: range.start.line - before.line,
            delta_start: range.start.character - if range.start.line == before.line { before.character } else { 0 },
            length: range.end.character - range.start.character,
            token_type,
            token_modifiers_bitset: 0,
        }
    };
    let data = context.blocks.iter().flat_map(|block| of_block(context, block)).map(encode).collect();
    SemanticTokens { result_id: None, data }
}

/// A token may not span lines, and must not cover a quote's `>`.
fn of_block(context: &Context<'_>, block: &Block) -> Vec<(lsp_types::Range, u32)> {
    let coloured = match block.entry {
        Entry::Query => vaultql_highlight::query(block.text(), block.dialect),
        Entry::Expression => vaultql_highlight::expression(block.text(), block.dialect),
    };
    let mut tokens = Vec::new();
    for span in coloured.spans() {
        let Some(index) = TYPES.iter().position(|(_, captures)| captures.contains(&span.capture)) else { continue };
        let mut start = span.bytes.start;
        for line in block.text()[span.bytes.clone()].split(['\r', '\n']) {
            let range = context.range(block, start..start + line.len());
            tokens.extend((range.start.character < range.end.character).then_some((range, index as u32)));
            start += line.len() + 1;
        }
    }
    tokens
}
