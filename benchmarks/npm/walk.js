// Usage: node walk.js ROOT GLOB
// Prints the files that fast-glob finds, and then the nanoseconds of the faster of its two forms.
'use strict';

const fastGlob = require('fast-glob');
const { bestNanos } = require('./timing');

async function main([cwd, glob]) {
  console.log(fastGlob.sync(glob, { cwd }).join('\n'));
  const blocking = await bestNanos(() => fastGlob.sync(glob, { cwd }), 300);
  const threaded = await bestNanos(() => fastGlob(glob, { cwd }), 300);
  console.log(Math.min(blocking, threaded));
}

main(process.argv.slice(2));
