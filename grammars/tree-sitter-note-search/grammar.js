/**
 * @file Note searches: Obsidian's, and that of Raycast's Obsidian extension.
 * @license MIT OR Apache-2.0
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

// The two syntaxes share one structure and differ in their tokens, which all come from src/scanner.c.
// Every text has a tree: a fault is a named leaf, never an ERROR node.
export default grammar({
  name: 'note_search',

  // In the order of `enum Token` in src/scanner.c.
  externals: $ => [
    $._search_marker,
    $._word_head,
    $._word_tail,
    $.phrase,
    $.regex,
    $.null,
    $.field_name,
    ':',
    $._final_colon,
    '-',
    '~',
    'AND',
    'OR',
    $._final_operator,
    '(',
    ')',
    '[',
    ']',
    '<',
    '<=',
    '>',
    '>=',
    $.dangling_operator,
    $.unfinished_regex,
    $.unopened_parenthesis,
    $.unclosed_parenthesis,
    $.unclosed_bracket,
  ],

  extras: _ => [/[\s\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff]/],

  rules: {
    source_file: $ => seq(optional($._search_marker), optional(field('query', $._query))),

    _query: $ => choice($.disjunction, $._alternative),

    disjunction: $ =>
      seq(field('operand', $._alternative), repeat1(seq('OR', field('operand', $._alternative)))),

    _alternative: $ => choice($.conjunction, $._conjunct),

    conjunction: $ =>
      seq(field('operand', $._conjunct), repeat1(seq(optional('AND'), field('operand', $._conjunct)))),

    _conjunct: $ => choice($._term, $.dangling_operator),

    _term: $ =>
      choice(
        $.word,
        $.phrase,
        $.regex,
        $.null,
        $.fuzzy,
        $.negation,
        $.comparison,
        $.field,
        $.group,
        $.property,
        $.unfinished_regex,
        $.unopened_parenthesis,
      ),

    // A word pauses at a quote, which starts a phrase if it is closed and the word's tail if it is not.
    word: $ => seq($._word_head, optional($._word_tail)),

    fuzzy: $ => seq(field('value', choice($.word, $.phrase)), '~'),

    negation: $ => seq('-', field('operand', $._term)),

    comparison: $ =>
      seq(field('operator', choice('<', '<=', '>', '>=')), field('value', choice($.word, $.phrase))),

    field: $ =>
      seq(field('name', $.field_name), choice(seq(':', field('value', $._term)), alias($._final_colon, ':'))),

    // In `(a OR` the fault is the missing parenthesis, so the operator does not count as dangling.
    group: $ =>
      seq(
        '(',
        optional(field('query', $._query)),
        choice(')', seq(optional(alias($._final_operator, 'OR')), $.unclosed_parenthesis)),
      ),

    property: $ =>
      seq(
        '[',
        optional(field('name', $._query)),
        optional(seq(':', optional(field('value', $._query)))),
        choice(']', $.unclosed_bracket),
      ),
  },
});
