'use strict';

const ITERATIONS = 10;

/** Returns the mean nanoseconds of a pass in the fastest iteration, after as long a warm-up as the JVM gets. */
async function bestNanos(pass, iterationMillis, beforePass = () => {}) {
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
  return Math.min(...means.slice(ITERATIONS));
}

module.exports = { bestNanos };
