import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const FILE_LIMIT_MS = 120_000;
const child = fileURLToPath(new URL('child/main.cjs', import.meta.url));
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/_proxy$/i.test(name)));

/** Runs one test file in a process of its own. Each result's `error` is null if the test passed. */
export function runFile(job, verbose) {
  const output = verbose ? 2 : 'ignore';
  const run = spawnSync(process.execPath, ['--no-deprecation', child, JSON.stringify(job)], {
    cwd: job.root,
    env,
    stdio: ['ignore', output, output, 'pipe'],
    timeout: FILE_LIMIT_MS,
    killSignal: 'SIGKILL',
  });
  const lines = String(run.output?.[3] ?? '').split('\n');
  const reports = lines.slice(0, -1).map((line) => JSON.parse(line));
  const fileError =
    reports.find((report) => report.error && report.title === undefined)?.error ??
    run.error?.message ??
    `the process ended early (${run.signal ?? `exit code ${run.status}`})`;
  const titles = reports.find((report) => report.titles)?.titles;
  if (!titles) return [{ title: 'the file did not load', error: fileError }];

  return titles.map((title) => {
    const own = reports.filter((report) => report.title === title);
    // A test can fail after it has passed, and that stands.
    const error = own.length > 0 ? (own.find((report) => report.error)?.error ?? null) : `not run: ${fileError}`;
    return { title, error };
  });
}
