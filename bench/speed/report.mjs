import os from 'node:os';
import { median } from './measure.mjs';
import { BOUNDS, isOurs, LIMITS, LOADING_GOALS, ROOMY_FLAG, SPEED_GOALS } from './plan.mjs';

const whole = (value) => (value === undefined ? '' : Math.round(value).toLocaleString('en'));
const verdict = (met) => (met ? 'met' : '**missed**');
const judged = (name, met) => (isOurs(name) ? verdict(met) : '');

function table(title, headings, rows) {
  if (rows.length === 0) return [];
  const line = (cells) => `| ${cells.join(' | ')} |`;
  return [`### ${title}\n\n${[headings, headings.map(() => '---'), ...rows].map(line).join('\n')}`];
}

const middle = (batches, key) => batches && median(batches.map((batch) => batch[key]));
const range = (ratios) => `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`;

const byCost = (results = {}) => Object.entries(results).sort(([, a], [, b]) => middle(a, 'cpu') - middle(b, 'cpu'));

function goalRows(goals, results, row) {
  return goals
    .filter(([ours, other]) => results?.[ours] && results[other])
    .map(([ours, other, goal]) => [ours, other, ...row(results[ours], results[other], goal)]);
}

function crowdTable(title, crowd) {
  return table(
    title,
    ['Client', 'CPU per request, µs', 'Times the cost at 32', 'Range', ''],
    byCost(crowd).map(([name, results]) => {
      const ratios = results.map(({ cpu, baseline }) => cpu / baseline.cpu);
      const met = median(ratios) <= LIMITS.crowdRatio;
      return [name, whole(middle(results, 'cpu')), median(ratios).toFixed(2), range(ratios), judged(name, met)];
    }),
  );
}

/** The results as Markdown. Whatever was not measured is left out. */
export function report({ get, post, gzip, crowd, roomy, download, upload, profile = [], loading, bundle }, batches) {
  const cpus = os.cpus();
  const stream = (name, results) => {
    if (!results) return ['', '', ''];
    const highest = Math.max(...results.map(({ peakMB }) => peakMB));
    const peaks = `${whole(middle(results, 'peakMB'))}, ${whole(highest)}`;
    return [(middle(results, 'cpu') / 1e6).toFixed(2), peaks, judged(name, highest < LIMITS.streamMB)];
  };
  return [
    `Node ${process.versions.node} on ${os.type()}, ${os.availableParallelism()} cores of ${cpus[0]?.model}. Medians of ${batches} batches.`,
    ...table(
      'Ratios on the main workload',
      ['Ours', 'Against', 'Times as fast', 'Range', 'Goal', ''],
      goalRows([...SPEED_GOALS, ...BOUNDS], get, (ours, other, goal) => {
        const ratios = ours.map(({ cpu }, batch) => other[batch].cpu / cpu);
        return [median(ratios).toFixed(2), range(ratios), goal ?? '', goal ? verdict(median(ratios) >= goal) : ''];
      }),
    ),
    ...table(
      'GET and parse 0.8 kB of JSON, 32 at once',
      ['Client', 'CPU per request, µs', 'Requests per second', 'p99, ms'],
      byCost(get).map(([name, results]) => [
        name,
        whole(middle(results, 'cpu')),
        whole(middle(results, 'perSecond')),
        middle(results, 'p99').toFixed(1),
      ]),
    ),
    ...table(
      'Other workloads: CPU per request, µs',
      ['Client', 'JSON POST', '1 MB gzip'],
      byCost(post ?? gzip).map(([name]) => [name, ...[post, gzip].map((all) => whole(middle(all?.[name], 'cpu')))]),
    ),
    ...crowdTable(`320 at once (goal: at most ${LIMITS.crowdRatio} times the cost at 32)`, crowd),
    ...crowdTable(`The same, with \`node ${ROOMY_FLAG}\``, roomy),
    ...table(
      `Streaming 1 GiB (goal: under ${LIMITS.streamMB} MB resident)`,
      ['Client', 'Download: CPU, s', 'Peak MB: median, highest', '', 'Upload: CPU, s', 'Peak MB: median, highest', ''],
      Object.keys(download ?? upload ?? {}).map((name) => [
        name,
        ...stream(name, download?.[name]),
        ...stream(name, upload?.[name]),
      ]),
    ),
    ...table(
      'Where the main thread spends its time, %',
      ['Client', 'At once', 'Node and the kernel', 'Core and layers', 'Adapter or library', 'Garbage collection'],
      profile.map(({ name, atOnce, node, pipeline, library, gc }) => [
        name,
        atOnce,
        ...[node, pipeline, library, gc].map((share) => whole(share * 100)),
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
  const most = middle(rows.at(-1)[1], 'cpu');
  const bars = rows.map(([name, batches], index) => {
    const cpu = middle(batches, 'cpu');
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
