// Each workload written directly in JavaScript, with no null, range or bounds checks.
import { fill, scatter } from '../inputs.js';

const days = (scale) =>
  fill(200_000 * scale, (i) => new Date(Date.UTC(2000, 0, 1 + scatter(i, 9000))).toISOString().slice(0, 10));

const MONTH_OFFSET = [0, 3, 2, 5, 0, 3, 5, 1, 4, 6, 2, 4];
const digit = (text, at) => text.charCodeAt(at) - 48;

function weekends({ days }) {
  const result = [];
  for (const day of days) {
    const month = digit(day, 5) * 10 + digit(day, 6);
    const year = digit(day, 0) * 1000 + digit(day, 1) * 100 + digit(day, 2) * 10 + digit(day, 3) - (month < 3 ? 1 : 0);
    const leaps = (year >> 2) - ((year / 100) | 0) + ((year / 400) | 0);
    const weekday = (year + leaps + MONTH_OFFSET[month - 1] + digit(day, 8) * 10 + digit(day, 9)) % 7;
    if (weekday === 0 || weekday === 6) result.push(day);
  }
  return result;
}

export default {
  weekendLoop: { input: (scale = 1) => ({ days: days(scale) }), run: weekends },
  weekendQuery: { input: (scale = 1) => ({ days: days(scale) }), run: weekends },
  runningTotal: {
    input: (scale = 1) => ({ numbers: fill(1_000_000 * scale, (i) => scatter(i, 1000 / scale)) }),
    run({ numbers }) {
      const result = new Array(numbers.length);
      let total = 0;
      for (let i = 0; i < numbers.length; i++) result[i] = total += numbers[i];
      return result;
    },
  },
  countPrimes: {
    input: (scale = 1) => ({ n: 1_000_000 * scale }),
    run({ n }) {
      const crossed = new Array(n + 1).fill(0);
      let count = 0;
      for (let i = 2; i <= n; i++) {
        if (crossed[i] !== 0) continue;
        count++;
        for (let j = i + i; j <= n; j += i) crossed[j] = 1;
      }
      return count;
    },
  },
  insertionSort: {
    isLinear: false,
    input: (scale = 1) => ({ numbers: fill(3000 * scale, (i) => scatter(i, 100_000)) }),
    run({ numbers }) {
      const result = numbers.slice();
      for (let i = 1; i < result.length; i++) {
        const held = result[i];
        let j = i - 1;
        for (; j >= 0 && result[j] > held; j--) result[j + 1] = result[j];
        result[j + 1] = held;
      }
      return result;
    },
  },
  bonuses: {
    input: (scale = 1) => ({ salaries: fill(200_000 * scale, (i) => (scatter(i, 9_000_000) / 100).toFixed(2)) }),
    run: ({ salaries }) =>
      salaries.map((salary) => {
        const cents = Math.trunc((Math.round(Number(salary) * 100) * 18) / 100);
        const rest = cents % 100;
        return `${(cents - rest) / 100}${rest < 10 ? '.0' : '.'}${rest}`;
      }),
  },
  totalsByCode: {
    input: (scale = 1) => ({
      codes: fill(300_000 * scale, (i) => `${1000 + scatter(i, 2000)}`),
      counts: fill(300_000 * scale, (i) => i % 50),
    }),
    run({ codes, counts }) {
      const totals = new Map();
      for (let i = 0; i < codes.length; i++) totals.set(codes[i], (totals.get(codes[i]) ?? 0) + counts[i]);
      return [...totals.keys()].sort().map((code) => totals.get(code));
    },
  },
  priceOrders: {
    input: (scale = 1) => ({
      ordered: fill(200_000 * scale, (i) => scatter(i, 60_000 * scale)),
      ids: fill(50_000 * scale, (i) => i),
      prices: fill(50_000 * scale, (i) => scatter(i, 999)),
    }),
    run({ ordered, ids, prices }) {
      const priceOf = new Map();
      for (let i = 0; i < ids.length; i++) priceOf.set(ids[i], prices[i]);
      const result = [];
      for (const id of ordered) {
        const price = priceOf.get(id);
        if (price !== undefined) result.push(price);
      }
      return result;
    },
  },
};
