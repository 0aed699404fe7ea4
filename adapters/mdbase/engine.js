// Queries and expressions as @callumalpass/mdbase runs them, with values in the corpus's form.
// @ts-check

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

import { Collection, loadConfigAsync, loadTypesAsync } from '@callumalpass/mdbase';
import { parse } from 'yaml';

// The package does not export its evaluator, which is why its version is pinned.
import { evaluateExpression } from './node_modules/@callumalpass/mdbase/dist/expressions/evaluator.js';

/**
 * @typedef {object} Request
 * @property {string} command
 * @property {string} dialect
 * @property {string} source
 * @property {string} vault
 * @property {Record<string, string>} created
 * @property {string | null} note
 * @property {string | null} this
 * @property {string} now
 * @property {string} tz
 */

/** The folder whose configuration serves a vault that has none. */
const DEFAULTS = fileURLToPath(new URL('.', import.meta.url));
const ISO_DATE = /^\d{4}-\d\d-\d\d(T\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)?)?$/;

/**
 * Opens a vault without the package's cache, which would write into it.
 * @param {string} vault
 */
async function open(vault) {
  const configured = existsSync(join(vault, 'mdbase.yaml')) ? vault : DEFAULTS;
  const { config, error } = await loadConfigAsync(configured, { allowFutureMinor: true });
  if (!config) throw error;
  const loaded = await loadTypesAsync(vault, config);
  if (!loaded.valid || !loaded.types) throw loaded.error;
  return { collection: new Collection(vault, config, loaded.types), types: loaded.types };
}

/**
 * The package holds dates as text, so text of that shape is taken for a date.
 * @param {unknown} value
 * @returns {unknown}
 */
function tagged(value) {
  if (value instanceof Date) return { $date: value.toISOString() };
  if (typeof value === 'string' && ISO_DATE.test(value)) return { $date: value };
  if (typeof value === 'number' && !Number.isFinite(value)) return { $number: String(value) };
  if (Array.isArray(value)) return value.map(tagged);
  if (value && typeof value === 'object') {
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, tagged(item)]));
  }
  return value ?? null;
}

/** @param {Request} request */
export async function query(request) {
  const { collection } = await open(request.vault);
  const document = parse(request.source);
  const input = document?.query ?? document ?? {};
  const { results, error } = await collection.query({ ...input, context_file: request.this ?? undefined });
  if (error) throw error;
  const formulas = Object.keys(input.formulas ?? {});
  /** @param {{ path: string, frontmatter: object, formulas?: Record<string, unknown> }} result */
  const cells = (result) => [result.path, ...formulas.map((name) => result.formulas?.[name]), result.frontmatter];
  return { paths: results.map((result) => result.path), rows: tagged(results.map(cells)) };
}

/**
 * Evaluates in the context that the package gives a `where` clause.
 * @param {Request} request
 */
export async function evaluate(request) {
  const { collection, types } = await open(request.vault);
  const paths = /** @type {string[]} */ (await collection['scanFiles']());
  const read = await Promise.all(
    paths.map(async (path) => ({ path, frontmatter: {}, types: [], ...(await collection.read(path)) })),
  );
  const records = new Map(read.map((record) => [record.path, record]));
  const backlinks = await Promise.all(paths.map((path) => collection.computeBacklinksForFile(path)));
  const value = evaluateExpression(request.source, {
    frontmatter: {},
    ...records.get(request.note ?? ''),
    thisContext: records.get(request.this ?? ''),
    typeDefs: new Map([...types].map(([name, type]) => [name, { ...type }])),
    computeBacklinks: (path) => backlinks[paths.indexOf(path)] ?? [],
    resolveFile: (link) => {
      const { resolved } = collection['resolveLinkFullWithFiles'](link, request.note ?? '', paths, undefined, records);
      return records.get(resolved) ?? null;
    },
  });
  return { value: tagged(value) };
}
