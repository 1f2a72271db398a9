// Usage: node engine.js LIBRARY JOBS_FILE
// Prints the library's answer to each job, and then the nanoseconds that a job takes.
'use strict';

const fs = require('node:fs');
const braces = require('braces');
const picomatch = require('picomatch');
const toRegexRange = require('to-regex-range');
const { bestNanos } = require('./timing');

const libraries = {
  braces: ([pattern]) => braces.expand(pattern),
  'to-regex-range': ([min, max]) => {
    toRegexRange.clearCache(); // The other two have no cache.
    return toRegexRange(min, max);
  },
  picomatch: ([glob, path]) => picomatch(glob)(path),
};

function shuffle(items) {
  for (let i = items.length - 1; i > 0; i--) {
    const j = Math.floor(Math.random() * (i + 1));
    [items[i], items[j]] = [items[j], items[i]];
  }
}

async function main([library, file]) {
  const run = libraries[library];
  const jobs = fs.readFileSync(file, 'utf8').trimEnd().split('\n').map((line) => line.split('\t'));
  console.log(jobs.map((job) => [run(job)].flat().join(' ')).join('\n'));
  const pass = () => jobs.forEach((job) => (globalThis.sink = run(job)));
  console.log((await bestNanos(pass, 250, () => shuffle(jobs))) / jobs.length);
}

main(process.argv.slice(2));
