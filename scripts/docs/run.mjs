// Runs each sample in a process of its own, and compares what it prints with what its page says.
import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { certificates, startHosts } from './hosts.mjs';

const TIME_LIMIT = 30_000;
const reroute = fileURLToPath(new URL('reroute.cjs', import.meta.url));

const GIVEN_FILES = {
  'ca.pem': certificates.ca,
  'client.pem': certificates.client.cert,
  'client-key.pem': certificates.client.key,
  'photo.png': Buffer.alloc(200_000),
};
const ENVIRONMENT = { API_TOKEN: 'demo-token', CLIENT_SECRET: 'demo-secret', NODE_EXTRA_CA_CERTS: 'ca.pem' };

/** Spacing does not count, and `…` stands for any text. */
function matches(printed, stated) {
  const squeeze = (text) => text.replace(/\s+/g, ' ').trim();
  const pattern = squeeze(stated)
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    .replaceAll('…', '.*');
  return new RegExp(`^${pattern}$`).test(squeeze(printed));
}

/** Says what is wrong with a sample, if anything is. */
async function run({ folder, name, routes, before, output }) {
  for (const [file, content] of Object.entries(GIVEN_FILES)) writeFileSync(path.join(folder, file), content);
  const { ports, stop } = await startHosts(routes);
  try {
    const args = ['--require', reroute, name.replace(/\.ts$/, '.js')];
    const env = { ...ENVIRONMENT, SAMPLE_PORTS: JSON.stringify(ports) };
    const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: folder, env, timeout: TIME_LIMIT });
    const stated = `${before?.output ?? ''}\n${output}`.trim();
    // A test file asserts for itself, and its report differs between versions of Node.
    if (name.includes('.test.') || matches(stdout, stated)) return undefined;
    return `the sample printed\n${stdout}but the page says\n${stated || 'nothing'}\n`;
  } catch ({ killed, stdout, stderr }) {
    return `the sample ${killed ? 'did not end' : 'failed'}\n${stdout}${stderr}`;
  } finally {
    stop();
  }
}

export async function runAll(samples) {
  const waiting = samples.values();
  const problems = [];
  async function work() {
    for (const sample of waiting) {
      const message = await run(sample);
      if (message) problems.push({ page: sample.page, line: sample.line, message });
    }
  }
  // Samples spend part of their time waiting, so there are more at once than there are cores.
  await Promise.all(Array.from({ length: availableParallelism() + 1 }, work));
  return problems;
}
