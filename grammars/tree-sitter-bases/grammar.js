/**
 * @file The expression language of Obsidian Bases, with the additions that mdbase makes to it.
 * @license MIT OR Apache-2.0
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

/** Binary operators, from the loosest to the tightest. All are left-associative. */
const BINARY_OPERATORS = [
  ['??'],
  ['||'],
  ['&&'],
  ['==', '!='],
  ['<', '<=', '>', '>='],
  ['+', '-'],
  ['*', '/', '%'],
];
const UNARY = BINARY_OPERATORS.length + 1;
const POSTFIX = UNARY + 1;

export default grammar({
  name: 'bases',

  // JavaScript's white space: text pasted from the web often holds no-break spaces.
  extras: _ => [/[\s\p{Zs}\u2028\u2029\uFEFF]/u],

  word: $ => $.identifier,

  supertypes: $ => [$._expression],

  // `(a)` is a parameter list only if `=>` follows.
  conflicts: $ => [[$._expression, $.parameter_list]],

  rules: {
    source_file: $ => $._expression,

    _expression: $ => choice(
      $.identifier,
      $.number,
      $.string,
      $.regex,
      $.boolean,
      $.null,
      $.list,
      $.object,
      $.parenthesized_expression,
      $.member_expression,
      $.index_expression,
      $.call_expression,
      $.unary_expression,
      $.binary_expression,
    ),

    binary_expression: $ => choice(...BINARY_OPERATORS.map((operators, level) => prec.left(level + 1, seq(
      field('left', $._expression),
      field('operator', operators.length > 1 ? choice(...operators) : operators[0]),
      field('right', $._expression),
    )))),

    unary_expression: $ => prec(UNARY, seq(
      field('operator', choice('!', '-')),
      field('operand', $._expression),
    )),

    member_expression: $ => prec(POSTFIX, seq(
      field('object', $._expression),
      '.',
      field('property', $.identifier),
    )),

    index_expression: $ => prec(POSTFIX, seq(
      field('object', $._expression),
      '[',
      field('index', $._expression),
      ']',
    )),

    call_expression: $ => prec(POSTFIX, seq(
      field('function', choice($._expression, $.scoped_identifier)),
      field('arguments', $.argument_list),
    )),

    scoped_identifier: $ => seq(field('scope', $.identifier), '::', field('name', $.identifier)),

    argument_list: $ => seq('(', commaSeparated(choice($._expression, $.lambda)), ')'),

    lambda: $ => seq(
      field('parameters', choice($.parameter_list, alias($._bare_parameter, $.parameter_list))),
      '=>',
      field('body', $._expression),
    ),

    parameter_list: $ => seq('(', commaSeparated($.identifier), ')'),

    _bare_parameter: $ => $.identifier,

    parenthesized_expression: $ => seq('(', $._expression, ')'),

    list: $ => seq('[', commaSeparated($._expression), ']'),

    object: $ => seq('{', commaSeparated($.pair), '}'),

    pair: $ => seq(field('key', choice($.identifier, $.string)), ':', field('value', $._expression)),

    identifier: _ => /[\p{L}_$][\p{L}\p{M}\p{N}_$]*/u,

    // A point needs a digit after it, so that `1.isTruthy()` calls a method.
    number: _ => /(\d+(\.\d+)?|\.\d+)([eE][+-]?\d+)?/,

    string: _ => /"([^"\\]|\\(.|\n))*"|'([^'\\]|\\(.|\n))*'/,

    // Only an operand can be a regex, which is what tells it from a division.
    regex: _ => token(seq(
      '/',
      repeat1(choice(/[^/\\\[\n]/, /\\./, /\[([^\]\\\n]|\\.)*\]/)),
      '/',
      /[a-zA-Z]*/,
    )),

    boolean: _ => choice('true', 'false'),

    null: _ => 'null',
  },
});

/**
 * Any number of `rule`, with commas between them and none at the end.
 *
 * @param {RuleOrLiteral} rule
 */
function commaSeparated(rule) {
  return optional(seq(rule, repeat(seq(',', rule))));
}
