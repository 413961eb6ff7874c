// Usage: run.mjs [--write] [--batches N] [--clients REGEX] [get|post|gzip|crowd|roomy|download|upload|profile|loading|bundle ...]
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { measureBundle, measureLoading, measureProfiles, measureWorkload, start } from './measure.mjs';
import { LOADING, LOADING_ROUNDS, PROFILES, WORKLOADS } from './plan.mjs';
import { chart, report } from './report.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    write: { type: 'boolean' },
    batches: { type: 'string', default: '7' },
    clients: { type: 'string', default: '' },
  },
});
const parts = [...Object.keys(WORKLOADS), 'profile', 'loading', 'bundle'];
const unknown = positionals.find((name) => !parts.includes(name));
if (unknown) throw new Error(`there is no workload "${unknown}"; there are ${parts.join(', ')}`);
if (values.write && (positionals.some((name) => name !== 'get') || values.clients)) {
  throw new Error('--write needs all the clients, and either every workload or get alone');
}

const batches = Number(values.batches);
const chosen = (name) => new RegExp(values.clients).test(name);
const server = await start('server.mjs');
const results = {};
for (const part of positionals.length > 0 ? positionals : parts) {
  console.error(`measuring ${part}`);
  if (part === 'bundle') {
    results.bundle = await measureBundle();
  } else if (part === 'profile') {
    results.profile = await measureProfiles(
      server.greeting,
      PROFILES.filter(([name]) => chosen(name)),
    );
  } else if (part === 'loading') {
    results.loading = measureLoading(
      Object.fromEntries(Object.entries(LOADING).filter(([name]) => chosen(name))),
      batches * LOADING_ROUNDS,
    );
  } else {
    const workload = WORKLOADS[part];
    results[part] = await measureWorkload(server.greeting, workload.clients.filter(chosen), workload, batches);
  }
}
server.stop();

const text = report(results, batches);
console.log(text);
if (values.write) {
  const page = new URL('../../docs/performance.md', import.meta.url);
  const end = positionals.length > 0 ? '### Other workloads' : '<!-- end of figures -->';
  const figures = new RegExp(`(?<=<!-- figures -->\\n)[\\s\\S]*(?=${end})`);
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(figures, () => `${text}\n\n`),
  );
  writeFileSync(new URL('performance.svg', page), chart(results.get));
}
