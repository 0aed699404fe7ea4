/**
 * @file SilverBullet's queries, expressions and templates.
 * @license MIT OR Apache-2.0
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

const PRECEDENCE = {
  or: 1,
  and: 2,
  conditional: 3,
  comparison: 4,
  sum: 5,
  product: 6,
  unary: 7,
  member: 8,
};

/** @type {[number, RuleOrLiteral][]} */
const BINARY_OPERATORS = [
  [PRECEDENCE.or, choice('or', '??')],
  [PRECEDENCE.and, 'and'],
  [PRECEDENCE.comparison, choice('<', '<=', '=', '!=', '>=', '>', '=~', '!=~', 'in')],
  [PRECEDENCE.sum, choice('+', '-')],
  [PRECEDENCE.product, choice('*', '/', '%')],
];

/** @param {RuleOrLiteral} item */
const commaSeparated = item => seq(item, repeat(seq(',', item)));

/**
 * `{{#name head}} body {{/name}}`
 *
 * @param {string} name
 * @param {RuleOrLiteral} head
 * @param {RuleOrLiteral} body
 */
const templateBlock = (name, head, body) =>
  seq('{{#', token.immediate(name), head, '}}', body, '{{/', token.immediate(name), '}}');

export default grammar({
  name: 'silverbullet',

  // In the order of `enum Token` in src/scanner.c.
  externals: $ => [
    $.identifier,
    $._tag,
    $.comment,
    $.text,
    $._template_marker,
    '}',
    '}}',
    // No rule takes these two. The first only ever stands inside an ERROR node.
    $.unclosed_string,
    $._recovering,
  ],

  extras: $ => [/[\s\u0085\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/, $.comment],

  supertypes: $ => [$._expression],

  rules: {
    source_file: $ =>
      choice(
        field('query', $.query),
        seq('=', field('expression', $._expression)),
        field('template', $.template),
      ),

    query: $ => seq(field('source', alias($._tag, $.identifier)), repeat($._clause)),

    _clause: $ =>
      choice($.where_clause, $.sort_clause, $.limit_clause, $.select_clause, $.render_clause),

    where_clause: $ => seq('where', field('condition', $._expression)),

    sort_clause: $ => seq('order', 'by', commaSeparated($.sort_key)),

    sort_key: $ =>
      seq(field('value', $._expression), optional(field('direction', choice($.ascending, $.descending)))),

    ascending: _ => 'asc',

    descending: _ => 'desc',

    limit_clause: $ => seq('limit', field('count', $._expression)),

    select_clause: $ => seq('select', commaSeparated($.column)),

    column: $ =>
      choice(
        field('value', $.identifier),
        seq(field('value', $._expression), 'as', field('alias', $.identifier)),
      ),

    render_clause: $ =>
      seq('render', optional(field('mode', choice('each', 'all'))), field('template', $.link)),

    _expression: $ =>
      choice(
        $.binary_expression,
        $.unary_expression,
        $.conditional_expression,
        $.call_expression,
        $.member_expression,
        $.parenthesized_expression,
        $.subquery,
        $.list,
        $.object,
        $.identifier,
        $.variable,
        $.current,
        $.number,
        $.string,
        $.regex,
        $.boolean,
        $.null,
        $.link,
      ),

    binary_expression: $ =>
      choice(
        ...BINARY_OPERATORS.map(([precedence, operator]) =>
          prec.left(
            precedence,
            seq(
              field('left', $._expression),
              field('operator', operator),
              field('right', $._expression),
            ),
          ),
        ),
      ),

    unary_expression: $ =>
      prec(PRECEDENCE.unary, seq(field('operator', choice('not', '!', '-')), field('operand', $._expression))),

    // Unlike JavaScript's, SilverBullet's conditional groups to the left and binds tighter than `and`.
    conditional_expression: $ =>
      prec.left(
        PRECEDENCE.conditional,
        seq(
          field('condition', $._expression),
          '?',
          field('consequence', $._expression),
          ':',
          field('alternative', $._expression),
        ),
      ),

    call_expression: $ => seq(field('function', $.identifier), field('arguments', $.argument_list)),

    argument_list: $ => seq('(', optional(commaSeparated($._expression)), ')'),

    member_expression: $ =>
      prec(PRECEDENCE.member, seq(field('object', $._expression), '.', field('property', $.identifier))),

    parenthesized_expression: $ => seq('(', $._expression, ')'),

    subquery: $ => seq('{', $.query, '}'),

    list: $ => seq('[', optional(commaSeparated($._expression)), ']'),

    object: $ => seq('{', optional(commaSeparated($.pair)), '}'),

    pair: $ => seq(field('key', $.string), ':', field('value', $._expression)),

    variable: _ => /@[A-Za-z][A-Za-z0-9_-]*/,

    current: _ => '.',

    number: _ => /[0-9]+(\.[0-9]+)?/,

    string: _ => /"[^"]*"|'[^']*'/,

    regex: _ => /\/([^/\\\n\r]|\\(.|\n))+\//,

    boolean: _ => choice('true', 'false'),

    null: _ => 'null',

    // Stopping at `[` keeps a run of opening brackets from being read again for each of them.
    link: _ => /\[\[[^\[\]]*\]\]/,

    template: $ => seq($._template_marker, repeat($._element)),

    body: $ => repeat1($._element),

    _element: $ => choice($.text, $.interpolation, $.if_block, $.each_block, $.let_block),

    interpolation: $ => seq('{{', field('value', $._expression), '}}'),

    if_block: $ =>
      templateBlock(
        'if',
        field('condition', $._expression),
        seq(
          optional(field('consequence', $.body)),
          optional(seq(alias(/\{\{\s*else\s*\}\}/, '{{else}}'), optional(field('alternative', $.body)))),
        ),
      ),

    each_block: $ =>
      templateBlock(
        'each',
        seq(optional($._loop_variable), field('collection', $._expression)),
        optional(field('body', $.body)),
      ),

    // `@item in list` names the item here; anywhere else it tests for membership.
    _loop_variable: $ => prec(1, seq(field('variable', $.variable), 'in')),

    let_block: $ =>
      templateBlock(
        'let',
        seq(field('variable', $.variable), '=', field('value', $._expression)),
        optional(field('body', $.body)),
      ),
  },
});
