import os from 'node:os';
import { isOurs, LIMITS, LOADING_GOALS, ROUNDS, SPEED_GOALS } from './plan.mjs';

const whole = (value) => (value === undefined ? '' : Math.round(value).toLocaleString('en'));
const verdict = (met) => (met ? 'met' : '**missed**');

function table(title, headings, rows) {
  if (rows.length === 0) return [];
  const line = (cells) => `| ${cells.join(' | ')} |`;
  return [`### ${title}\n\n${[headings, headings.map(() => '---'), ...rows].map(line).join('\n')}`];
}

const byCost = (results = {}) => Object.entries(results).sort(([, a], [, b]) => a.cpu - b.cpu);

function goalRows(goals, results, row) {
  return goals
    .filter(([ours, other]) => results?.[ours] && results[other])
    .map(([ours, other, goal]) => [ours, other, ...row(results[ours], results[other], goal)]);
}

/** The results as Markdown. Whatever was not measured is left out. */
export function report({ get, post, gzip, crowd, download, upload, loading, bundle }, batches) {
  const cpus = os.cpus();
  const crowding = (name) => {
    if (!crowd?.[name] || !get?.[name]) return '';
    const ratio = crowd[name].cpu / get[name].cpu;
    return ratio.toFixed(2) + (isOurs(name) ? `, ${verdict(ratio <= LIMITS.crowdRatio)}` : '');
  };
  const stream = (name, result) => {
    if (!result) return ['', ''];
    const peak = whole(result.peakMB) + (isOurs(name) ? `, ${verdict(result.peakMB < LIMITS.streamMB)}` : '');
    return [(result.cpu / 1e6).toFixed(2), peak];
  };
  return [
    `Node ${process.versions.node} on ${os.type()}, ${os.availableParallelism()} cores of ${cpus[0]?.model}. Medians of ${ROUNDS} rounds in each of ${batches} processes.`,
    ...table(
      'Ratios on the main workload',
      ['Ours', 'Against', 'Times as fast', 'Goal', ''],
      goalRows(SPEED_GOALS, get, (ours, other, goal) => [
        (other.cpu / ours.cpu).toFixed(2),
        goal,
        verdict(other.cpu / ours.cpu >= goal),
      ]),
    ),
    ...table(
      'GET and parse 0.8 kB of JSON, 32 at once',
      ['Client', 'CPU per request, µs', 'Requests per second', 'p99, ms'],
      byCost(get).map(([name, { cpu, perSecond, p99 }]) => [name, whole(cpu), whole(perSecond), p99.toFixed(1)]),
    ),
    ...table(
      'Other workloads: CPU per request, µs',
      ['Client', 'JSON POST', '1 MB gzip', 'GET, 320 at once', `Against 32 at once (goal ${LIMITS.crowdRatio})`],
      byCost(crowd ?? post ?? gzip).map(([name]) => [
        name,
        ...[post, gzip, crowd].map((results) => whole(results?.[name]?.cpu)),
        crowding(name),
      ]),
    ),
    ...table(
      `Streaming 1 GiB (goal: under ${LIMITS.streamMB} MB resident)`,
      ['Client', 'Download: CPU, s', 'Peak MB', 'Upload: CPU, s', 'Peak MB'],
      Object.keys(download ?? upload ?? {}).map((name) => [
        name,
        ...stream(name, download?.[name]),
        ...stream(name, upload?.[name]),
      ]),
    ),
    ...table(
      'Time to require',
      ['Ours', 'Against', 'Ours, ms', 'Theirs, ms', 'Times as long', 'Goal', ''],
      goalRows(LOADING_GOALS, loading, (ours, other, goal) => [
        ours.toFixed(1),
        other.toFixed(1),
        (ours / other).toFixed(2),
        goal,
        verdict(ours / other <= goal),
      ]),
    ),
    ...table(
      'Browser bundle',
      ['Contents', 'Minified and gzipped, kB', 'Goal', ''],
      bundle
        ? [
            [
              'Core, fetch and `standard()`',
              (bundle / 1000).toFixed(1),
              LIMITS.bundleBytes / 1000,
              verdict(bundle <= LIMITS.bundleBytes),
            ],
          ]
        : [],
    ),
  ].join('\n\n');
}

/** The main workload as an SVG bar chart. */
export function chart(results) {
  const rows = byCost(results);
  const [left, top, step, span] = [220, 44, 24, 460];
  const most = rows.at(-1)[1].cpu;
  const bars = rows.map(([name, { cpu }], index) => {
    const [y, width] = [top + index * step, Math.round((cpu / most) * span)];
    return `  <text x="${left - 8}" y="${y + 13}" text-anchor="end"${isOurs(name) ? ' font-weight="bold"' : ''}>${name}</text>
  <rect x="${left}" y="${y}" width="${width}" height="17" fill="${isOurs(name) ? '#8e3b76' : '#b4b8bf'}"/>
  <text x="${left + width + 6}" y="${y + 13}">${whole(cpu)}</text>`;
  });
  const title = 'Client CPU per request in µs: GET and parse 0.8 kB of JSON. Less is better.';
  return `<svg xmlns="http://www.w3.org/2000/svg" width="740" height="${top + rows.length * step + 10}" font-family="sans-serif" font-size="13" fill="#222">
  <title>${title}</title>
  <rect width="100%" height="100%" fill="#fff"/>
  <text x="12" y="24" font-size="15">${title}</text>
${bars.join('\n')}
</svg>
`;
}
