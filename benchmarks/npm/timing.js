'use strict';

const ITERATIONS = 5;

/** Returns the median nanoseconds of a pass, after as long a warm-up as the JVM gets. */
async function medianNanos(pass, iterationMillis, beforePass = () => {}) {
  const means = [];
  for (let i = 0; i < 2 * ITERATIONS; i++) {
    let nanos = 0;
    let passes = 0;
    for (; nanos < iterationMillis * 1e6; passes++) {
      beforePass();
      const start = process.hrtime.bigint();
      await pass();
      nanos += Number(process.hrtime.bigint() - start);
    }
    means.push(nanos / passes);
  }
  return means.slice(ITERATIONS).sort((a, b) => a - b)[ITERATIONS >> 1];
}

module.exports = { medianNanos };
