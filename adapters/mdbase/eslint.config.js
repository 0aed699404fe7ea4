// Lint rules for the adapter.
// @ts-check

import js from '@eslint/js';

export default [
  js.configs.recommended,
  {
    rules: {
      // tsc checks names, and knows Node's globals.
      'no-undef': 'off',
      'eqeqeq': 'error',
      'no-var': 'error',
      'prefer-const': 'error',
    },
  },
];
