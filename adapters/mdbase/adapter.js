// Answers the conformance runner's requests with the package @callumalpass/mdbase.
// @ts-check

import { createInterface } from 'node:readline';
import { mock } from 'node:test';

import { evaluate, query } from './engine.js';

/** @param {import('./engine.js').Request} request */
async function answer(request) {
  if (request.dialect !== 'mdbase' || request.command === 'translate') {
    return { skip: 'the package runs mdbase alone' };
  }
  if (request.command === 'check') {
    return { skip: 'the package cannot check a text without running it' };
  }
  if (Object.keys(request.created).length > 0 && request.source.includes('ctime')) {
    return { skip: 'the package reads times of creation from the disk, where they cannot be set' };
  }
  // The package reads the system's clock and zone.
  process.env.TZ = request.tz;
  mock.timers.enable({ apis: ['Date'], now: new Date(request.now) });
  try {
    return { ...(await (request.command === 'eval' ? evaluate(request) : query(request))), diagnostics: [] };
  } catch (error) {
    const { code, message } = /** @type {{ code?: string, message?: string }} */ (error);
    // The evaluator throws where the specification gives null and a warning; the package's callers catch it.
    if (code === 'type_error' && request.command === 'eval') {
      return { value: null, diagnostics: [{ severity: 'warning', code, message }] };
    }
    return { diagnostics: [{ severity: 'error', code, message }] };
  } finally {
    mock.timers.reset();
  }
}

for await (const line of createInterface({ input: process.stdin })) {
  const request = JSON.parse(line);
  console.log(JSON.stringify({ id: request.id, ...(await answer(request)) }));
}
