// Lint rules for the grammars.
// @ts-check

import js from '@eslint/js';

export default [
  js.configs.recommended,
  {
    files: ['tree-sitter-*/grammar.js'],
    rules: {
      // tsc checks names, and knows the globals of tree-sitter's DSL.
      'no-undef': 'off',
      'no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      // Rust compiles the patterns, and needs a `[` inside a class to be escaped.
      'no-useless-escape': ['error', { allowRegexCharacters: ['['] }],
      'eqeqeq': 'error',
      'no-var': 'error',
      'prefer-const': 'error',
    },
  },
];
