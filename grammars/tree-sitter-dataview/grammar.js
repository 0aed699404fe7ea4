/**
 * @file The query language of Obsidian's Dataview plugin, and its inline queries.
 * @license MIT OR Apache-2.0
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

const PREC = { lambda: 0, logical: 1, comparison: 2, sum: 3, product: 4, unary: 5, postfix: 6 };

const LOGICAL_OPERATOR = choice(alias(/and/i, 'and'), alias(/or/i, 'or'), '&', '|');

// Unicode counts `#`, `*` and the digits as emoji, but they are such only in a keycap.
const PICTOGRAPH = seq(new RustRegex('[\\p{Emoji}--[#*0-9]]'), /[\uFE0F\u{E0020}-\u{E007F}]*/u);
const EMOJI = choice(seq(PICTOGRAPH, repeat(seq('\u200D', PICTOGRAPH))), /[#*0-9]\uFE0F?\u20E3/u);
const NAME = seq(choice(/\p{L}/u, EMOJI), repeat(choice(/[\p{L}0-9_-]/u, EMOJI)));

const LINK = /\[\[[^\[\]]*\]\]/;

export default grammar({
  name: 'dataview',

  // JavaScript's white space. Comments are not extras: Dataview allows them only between clauses.
  extras: _ => [/[\s\p{Zs}\u2028\u2029\uFEFF]/u],

  // The tokens that depend on the text after them, in the order of `enum Token` in src/scanner.c.
  externals: $ => [
    $._table,
    $._list,
    $._task,
    $._calendar,
    $._from,
    $._where,
    $._sort,
    $._group_by,
    $._flatten,
    $._limit,
    $._as,
    $._not,
    $._source_not,
    $._source_minus,
    $._date,
    $.date_value,
    $._dur,
    $.duration_value,
    $.stray_word,
    $.unclosed_string,
    $._misplaced_keyword,
  ],

  supertypes: $ => [$._expression, $._source],

  // `(a)` is a parameter list only if `=>` follows.
  conflicts: $ => [[$._expression, $.parameter_list]],

  rules: {
    source_file: $ => choice($.query, $.inline_query),

    inline_query: $ => seq('=', field('expression', $._expression)),

    query: $ => seq(
      repeat($.comment),
      field('header', choice($.table_header, $.list_header, $.task_header, $.calendar_header)),
      repeat(choice($._clause, $.comment)),
    ),

    table_header: $ => seq(alias($._table, 'TABLE'), optional($.without_id), commaSeparated($.column)),

    list_header: $ => seq(
      alias($._list, 'LIST'),
      optional($.without_id),
      optional(field('value', $._expression)),
    ),

    task_header: $ => alias($._task, 'TASK'),

    calendar_header: $ => seq(alias($._calendar, 'CALENDAR'), $.column),

    without_id: _ => /without[\s\p{Zs}]+id/iu,

    column: $ => seq(
      field('value', $._expression),
      optional(seq(alias($._as, 'AS'), field('alias', choice($.identifier, $.string)))),
    ),

    // Dataview parses a FROM among the other clauses too, and refuses it only when the query runs.
    _clause: $ => choice(
      $.from_clause,
      $.where_clause,
      $.sort_clause,
      $.group_clause,
      $.flatten_clause,
      $.limit_clause,
    ),

    from_clause: $ => seq(alias($._from, 'FROM'), field('source', $._source)),

    where_clause: $ => seq(alias($._where, 'WHERE'), field('condition', $._expression)),

    sort_clause: $ => seq(alias($._sort, 'SORT'), $.sort_key, repeat(seq(',', $.sort_key))),

    sort_key: $ => seq(
      field('value', $._expression),
      optional(field('direction', choice($.ascending, $.descending))),
    ),

    ascending: _ => /asc(ending)?/i,

    descending: _ => /desc(ending)?/i,

    group_clause: $ => seq(alias($._group_by, 'GROUP BY'), $.column),

    flatten_clause: $ => seq(alias($._flatten, 'FLATTEN'), $.column),

    limit_clause: $ => seq(alias($._limit, 'LIMIT'), field('count', $._expression)),

    _source: $ => choice(
      $.tag,
      $.string,
      alias($._source_link, $.link),
      $.outgoing_source,
      $.csv_source,
      $.negated_source,
      $.binary_source,
      $.parenthesized_source,
    ),

    outgoing_source: $ => seq(
      'outgoing',
      token.immediate('('),
      field('link', alias($._source_link, $.link)),
      token.immediate(')'),
    ),

    csv_source: $ => seq('csv', token.immediate('('), field('path', $.string), token.immediate(')')),

    negated_source: $ => prec(PREC.unary, seq(
      field('operator', choice(alias($._source_not, '!'), alias($._source_minus, '-'))),
      field('operand', $._source),
    )),

    binary_source: $ => binary(PREC.logical, $._source, LOGICAL_OPERATOR),

    parenthesized_source: $ => seq('(', $._source, ')'),

    _expression: $ => choice(
      $.identifier,
      $.number,
      $.string,
      $.boolean,
      $.null,
      $.link,
      $.date_literal,
      $.duration_literal,
      $.list,
      $.object,
      $.lambda,
      $.parenthesized_expression,
      $.member_expression,
      $.index_expression,
      $.call_expression,
      $.unary_expression,
      $.binary_expression,
    ),

    binary_expression: $ => choice(
      binary(PREC.logical, $._expression, LOGICAL_OPERATOR),
      binary(PREC.comparison, $._expression, choice('=', '!=', '<', '<=', '>', '>=')),
      binary(PREC.sum, $._expression, choice('+', '-')),
      binary(PREC.product, $._expression, choice('*', '/', '%')),
    ),

    unary_expression: $ => prec(PREC.unary, seq(
      field('operator', alias($._not, '!')),
      field('operand', $._expression),
    )),

    member_expression: $ => prec(PREC.postfix, seq(
      field('object', $._expression),
      token.immediate('.'),
      field('property', alias(token.immediate(NAME), $.identifier)),
    )),

    index_expression: $ => prec(PREC.postfix, seq(
      field('object', $._expression),
      token.immediate('['),
      field('index', $._expression),
      ']',
    )),

    call_expression: $ => prec(PREC.postfix, seq(
      field('function', $._expression),
      field('arguments', $.argument_list),
    )),

    argument_list: $ => seq(token.immediate('('), commaSeparated($._expression), ')'),

    lambda: $ => prec.right(PREC.lambda, seq(
      field('parameters', $.parameter_list),
      '=>',
      field('body', $._expression),
    )),

    parameter_list: $ => seq('(', commaSeparated($.identifier), ')'),

    parenthesized_expression: $ => seq('(', $._expression, ')'),

    list: $ => seq('[', commaSeparated($._expression), ']'),

    object: $ => seq('{', commaSeparated($.pair), '}'),

    pair: $ => seq(field('key', choice($.identifier, $.string)), ':', field('value', $._expression)),

    date_literal: $ => seq(alias($._date, 'date'), '(', field('value', $.date_value), ')'),

    duration_literal: $ => seq(alias($._dur, 'dur'), '(', field('value', $.duration_value), ')'),

    // Before the other leaves, so that it is what error recovery supplies for a missing operand.
    identifier: _ => token(NAME),

    boolean: _ => choice('true', 'false', 'True', 'False'),

    null: _ => 'null',

    // There is no unary minus. After an operand no number can follow, so `a -1` subtracts.
    number: _ => /-?\d+(\.\d+)?/,

    string: _ => /"([^"\\]|\\(.|\n))*"/,

    link: _ => token(seq(optional('!'), LINK)),

    // In a source, a `!` before a link negates it and does not embed it.
    _source_link: _ => LINK,

    tag: _ => /#[^\s\p{Zs}\uFEFF\u2000-\u206F\u2E00-\u2E7F'!"#$%&()*+,.:;<=>?@^`{|}~\[\]\\]*/u,

    comment: _ => /\/\/[^\n]*/,
  },
});

/**
 * A left-associative operator between two of `operand`.
 *
 * @param {number} precedence
 * @param {RuleOrLiteral} operand
 * @param {RuleOrLiteral} operator
 */
function binary(precedence, operand, operator) {
  return prec.left(precedence, seq(field('left', operand), field('operator', operator), field('right', operand)));
}

/**
 * Any number of `rule`, with commas between them and none at the end.
 *
 * @param {RuleOrLiteral} rule
 */
function commaSeparated(rule) {
  return optional(seq(rule, repeat(seq(',', rule))));
}
