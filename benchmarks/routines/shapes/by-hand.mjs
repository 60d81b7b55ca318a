// Each workload written directly in JavaScript, with no null, range or bounds checks.
import { fill, scatter } from '../inputs.js';

const numbers = (length, range) => fill(length, (i) => scatter(i, range));
const NAMES = ['bolt', 'washer', 'nut', 'rivet', 'anchor', 'hinge', 'screw'];

function gcd(x, y) {
  let a = x;
  let b = y;
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

export default {
  reverseEvens: {
    input: (scale = 1) => ({ numbers: numbers(1_000_000 * scale, 1000) }),
    run({ numbers }) {
      const result = [];
      for (let i = numbers.length - 1; i >= 0; i--) if (numbers[i] % 2 === 0) result.push(numbers[i]);
      return result;
    },
  },
  safeRatios: {
    input: (scale = 1) => ({ totals: numbers(500_000 * scale, 100_000), counts: numbers(500_000 * scale, 19) }),
    run({ totals, counts }) {
      let sum = 0;
      for (let i = 0; i < totals.length; i++) sum += counts[i] === 0 ? -1 : (totals[i] / counts[i]) | 0;
      return BigInt(sum);
    },
  },
  countCoprimes: {
    input: (scale = 1) => ({ n: 200_000 * scale }),
    run({ n }) {
      let count = 0;
      for (let i = 1; i <= n; i++) if (gcd(i, 30030) === 1) count++;
      return count;
    },
  },
  countCommas: {
    input: (scale = 1) => ({
      lines: fill(40_000 * scale, (i) => [i, NAMES[i % 7], scatter(i, 99_999), 'in stock'].join()),
    }),
    run({ lines }) {
      let count = 0;
      for (const line of lines) for (let at = 0; at < line.length; at++) if (line[at] === ',') count++;
      return count;
    },
  },
  makeLabels: {
    input: (scale = 1) => ({ words: fill(100_000 * scale, (i) => NAMES[scatter(i, 7)]) }),
    run: ({ words }) => words.map((word, i) => `${word.slice(0, 3).toUpperCase()}-${i + 1}`),
  },
  repayLoans: {
    input: (scale = 1) => ({ loans: 5000 * scale }),
    run({ loans }) {
      let total = 0;
      for (let loan = 1; loan <= loans; loan++) {
        let cents = (200_000 + (loan % 1000)) * 100;
        for (let period = 0; period < 120; period++) cents += Math.trunc((cents * 475) / 120_000) - 90_000;
        total += cents;
      }
      return `${Math.trunc(total / 100)}.${String(total % 100).padStart(2, '0')}`;
    },
  },
  deepestStack: {
    input: (scale = 1) => ({ numbers: numbers(500_000 * scale, 99_991) }),
    run({ numbers }) {
      const stack = [];
      let deepest = 0;
      for (const number of numbers) {
        while (stack.length > 0 && stack[stack.length - 1] <= number) stack.pop();
        stack.push(number);
        deepest = Math.max(deepest, stack.length);
      }
      return deepest;
    },
  },
  missingIds: {
    input: (scale = 1) => ({
      wanted: numbers(200_000 * scale, 150_000 * scale),
      known: fill(50_000 * scale, (i) => i * 3),
    }),
    run({ wanted, known }) {
      const present = new Set(known);
      return wanted.filter((id) => !present.has(id));
    },
  },
  topTen: {
    input: (scale = 1) => ({ numbers: numbers(1_000_000 * scale, 10_000_000) }),
    run({ numbers }) {
      const top = [];
      for (const number of numbers) {
        if (top.length === 10 && number <= top[9]) continue;
        top.push(number);
        top.sort((a, b) => b - a);
        if (top.length > 10) top.pop();
      }
      return top;
    },
  },
  cursorChecksum: {
    input: (scale = 1) => ({ numbers: numbers(500_000 * scale, 1000) }),
    run({ numbers }) {
      let sum = 0;
      for (let i = 0; i < numbers.length; i++) if (numbers[i] >= 100) sum = (sum * 31 + numbers[i]) % 1000003;
      return sum;
    },
  },
  countFound: {
    input: (scale = 1) => ({ sorted: fill(10_000, (i) => i * 3), probes: numbers(100_000 * scale, 30_000) }),
    run({ sorted, probes }) {
      let found = 0;
      for (const probe of probes) {
        for (let low = 0, high = sorted.length - 1; low <= high; ) {
          const middle = (low + high) >> 1;
          if (sorted[middle] === probe) {
            found++;
            break;
          }
          if (sorted[middle] < probe) low = middle + 1;
          else high = middle - 1;
        }
      }
      return found;
    },
  },
  squareMatrix: {
    isLinear: false,
    input: () => ({ cells: numbers(140 * 140, 100), n: 140 }),
    run({ cells, n }) {
      const result = new Array(n * n);
      for (let i = 0; i < n; i++) {
        for (let j = 0; j < n; j++) {
          let total = 0;
          for (let k = 0; k < n; k++) total += cells[i * n + k] * cells[k * n + j];
          result[i * n + j] = total;
        }
      }
      return result;
    },
  },
};
