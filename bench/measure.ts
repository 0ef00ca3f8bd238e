import { Bench } from 'tinybench';

/** Median time of `work` in milliseconds, after a warm-up. */
export function medianTime(work: () => unknown, duration = 100): number {
  const bench = new Bench({ time: duration, iterations: 10, warmupTime: duration / 2, throws: true });
  const [task] = bench.add('work', work).runSync();
  return task.result!.latency.p50!;
}

/** Prints a figure beside its target, and makes the benchmark fail if it is above. */
export function holdTo(label: string, value: number, limit: number, unit: string): void {
  const isMet = value <= limit;
  const figure = `${Number(value.toPrecision(3))} ${unit} (at most ${Number(limit.toPrecision(3))})`;
  console.log(`${isMet ? 'ok    ' : 'MISSED'} ${label}: ${figure}`);
  if (!isMet) process.exitCode = 1;
}
