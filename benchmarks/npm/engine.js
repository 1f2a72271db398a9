// Usage: node engine.js LIBRARY JOBS_FILE fresh|repeated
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

// V8 caches compiled regexes by their text, and no flag stops it. So a pass that must miss the
// cache gets another three letters in place of the "pkg" that each glob and path holds.
function renamed(text, pass) {
  const letter = (place) => String.fromCharCode(97 + (Math.floor(pass / 26 ** place) % 26));
  return text.replaceAll('pkg', letter(2) + letter(1) + letter(0));
}

function parse(text) {
  return text.trimEnd().split('\n').map((line) => line.split('\t'));
}

async function main([library, file, mode]) {
  const run = libraries[library];
  const text = fs.readFileSync(file, 'utf8');
  let jobs = parse(text);
  console.log(jobs.map((job) => [run(job)].flat().join(' ')).join('\n'));
  const pass = () => jobs.forEach((job) => (globalThis.sink = run(job)));
  let passes = 0;
  const prepare = () => {
    if (mode === 'fresh') {
      jobs = parse(renamed(text, passes++));
    }
    shuffle(jobs);
  };
  console.log((await bestNanos(pass, 250, prepare)) / jobs.length);
}

main(process.argv.slice(2));
