// One measurement of one workload, in a process of its own so that no other has warmed or spoilt the engine.
// Usage: measure.js time|plain|growth|memory-compiled|memory-by-hand WORKLOAD BUILD-FOLDER. It prints JSON.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { median, workloads } from './workloads.js';

const WARM_UP = 5;
const ROUNDS = 15;
const LARGER = 10;
const LONG_RUN = 1000;

const [task, name, builds] = process.argv.slice(2);
const { folder, input, run, isLinear } = workloads.find((workload) => workload.name === name);

async function routineOf(build) {
  const routine = (await import(pathToFileURL(join(builds, `${folder}-${build}.mjs`)).href))[name];
  return (args) => routine(args).result;
}

/** The median time of each contestant, run in turns. */
function race(contestants) {
  const times = contestants.map(() => []);
  for (let round = -WARM_UP; round < ROUNDS; round++) {
    for (const [position, work] of contestants.entries()) {
      const start = performance.now();
      work();
      if (round >= 0) times[position].push(performance.now() - start);
    }
  }
  return times.map(median);
}

async function time() {
  const args = input();
  const versions = [await routineOf('optimized'), run];
  assert.deepEqual(versions[0](args), run(args), `${name} gives a wrong result`);
  const [compiled, byHand] = race(versions.map((version) => () => version(args)));
  return { compiled, byHand };
}

/** The plain build joins by nested loops, which takes so long that one run is enough. */
async function plain() {
  const [args, routine] = [input(), await routineOf('plain')];
  const start = performance.now();
  const result = routine(args);
  const first = performance.now() - start;
  assert.deepEqual(result, run(args), `${name} gives a wrong result without the optimizer`);
  return first > LONG_RUN ? first : race([() => routine(args)])[0];
}

/** Ten calls on the small input race one on the large, so that both meet the same machine and the same collector. */
async function growth() {
  const [small, large, routine] = [input(), input(LARGER), await routineOf('optimized')];
  const growthOf = (version) => {
    const repeated = () => {
      for (let call = 0; call < LARGER; call++) version(small);
    };
    const [smallTime, largeTime] = race([repeated, () => version(large)]);
    return (LARGER * largeTime) / smallTime;
  };
  return { compiled: growthOf(routine), byHand: growthOf(run) };
}

/** The process's peak resident size in megabytes, after one call on the larger input. */
function memory(version) {
  version(input(isLinear ? LARGER : 1));
  return process.resourceUsage().maxRSS / 1024;
}

const tasks = {
  time,
  plain,
  growth,
  'memory-compiled': async () => memory(await routineOf('optimized')),
  'memory-by-hand': () => memory(run),
};
console.log(JSON.stringify(await tasks[task]()));
