// Usage: run.mjs [--write] [--profile] [--batches N] [--clients REGEX] [WORKLOAD ... | streams]
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { measureBundle, measureLoading, measureProfile, measureWorkload, startServers } from './measure.mjs';
import { STREAMS, WORKLOADS } from './plan.mjs';
import { chart, profileReport, sizeReport, speedReport, streamsReport } from './report.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    write: { type: 'boolean' },
    profile: { type: 'boolean' },
    batches: { type: 'string', default: '3' },
    clients: { type: 'string', default: '' },
  },
});
const isStreams = String(positionals) === 'streams';
const isWhole = positionals.length === 0;
const known = isStreams ? STREAMS : WORKLOADS;
const names = isStreams || isWhole ? Object.keys(known) : positionals;
const unknown = names.find((name) => !known[name]);
if (unknown) throw new Error(`there is no workload "${unknown}"; name streams, or some of ${Object.keys(known)}`);
if (values.write && (values.clients || values.profile || !(isWhole || isStreams))) {
  throw new Error('--write needs all the clients, and either every workload or the streams');
}

const batches = Number(values.batches);
const servers = await startServers();
const results = {};
for (const name of names) {
  const workload = { ...known[name], name };
  const clients = Object.keys(workload.clients).filter((client) => new RegExp(values.clients).test(client));
  console.error(`measuring ${name}`);
  if (!values.profile) results[name] = await measureWorkload(servers, workload, clients, batches);
  for (const client of values.profile ? clients : []) {
    console.log(profileReport(`${name}: ${client}`, await measureProfile(servers, workload, client)));
  }
}
servers.stop();

async function figures() {
  if (isStreams) return streamsReport(results, batches);
  if (!isWhole) return speedReport(results, batches);
  const loading = measureLoading(['@shallot/core', '@shallot/middleware'], ['axios']);
  return `${speedReport(results, batches)}\n\n${sizeReport(loading, await measureBundle())}`;
}

const text = values.profile ? '' : await figures();
console.log(text);
if (values.write) {
  const page = new URL('../../docs/performance.md', import.meta.url);
  const section = new RegExp(`(?<=<!-- ${isStreams ? 'streams' : 'figures'} -->\\n)[^]*?(?=<!-- end -->)`);
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(section, () => `${text}\n\n`),
  );
  if (isWhole) writeFileSync(new URL('performance.svg', page), chart(results.typical));
}
