// The results as Markdown, and as a chart.
import os from 'node:os';
import { median } from './measure.mjs';
import { WORKLOADS } from './plan.mjs';

const whole = (value) => Math.round(value).toLocaleString('en');
const middle = (batches, key) => median(batches.map((batch) => batch[key]));

function table(headings, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  return [headings, headings.map(() => '---'), ...rows].map(line).join('\n');
}

function machine(batches) {
  const cores = `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}`;
  return `Measured with Node ${process.versions.node} on ${os.type()}, with ${cores}. Each figure is the median of ${batches} batches.`;
}

function comparison(ours, other) {
  const ratios = ours.map(({ cpu }, batch) => other[batch].cpu / cpu);
  const range = `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`;
  return [whole(middle(ours, 'cpu')), whole(middle(other, 'cpu')), median(ratios).toFixed(2), range];
}

export function speedReport(results, batches) {
  const rows = Object.entries(results).flatMap(([name, byClient]) =>
    WORKLOADS[name].pairs
      .filter((pair) => pair.every((client) => byClient[client]))
      .map(([ours, other]) => [WORKLOADS[name].title, ours, other, ...comparison(byClient[ours], byClient[other])]),
  );
  const headings = ['Workload', 'Ours', 'Against', 'Ours, µs', 'Theirs, µs', 'Times as fast', 'Range'];
  return `${machine(batches)}\n\n${table(headings, rows)}`;
}

export function sizeReport([ours, axios], bundleBytes) {
  return (
    `Requiring \`@shallot/core\` and \`@shallot/middleware\` takes ${whole(ours)} ms, and requiring axios ${whole(axios)} ms. ` +
    `For a browser, the core with \`standard()\` is ${(bundleBytes / 1000).toFixed(1)} kB, minified and gzipped.`
  );
}

export function streamsReport({ download, upload }, batches) {
  const cells = (results) => [
    (middle(results, 'cpu') / 1e6).toFixed(2),
    `${whole(middle(results, 'peakMB'))}, ${whole(Math.max(...results.map(({ peakMB }) => peakMB)))}`,
  ];
  const peak = 'Peak MB: median, highest';
  const rows = Object.keys(download).map((name) => [name, ...cells(download[name]), ...cells(upload[name])]);
  return `${machine(batches)}\n\n${table(['Client', 'Download: CPU, s', peak, 'Upload: CPU, s', peak], rows)}`;
}

export function profileReport(title, { owners, functions }) {
  const lines = (shares) => shares.map(([name, share]) => `${(share * 100).toFixed(1).padStart(5)}%  ${name}`);
  return [title, ...lines(owners), '', ...lines(functions), ''].join('\n');
}

/** The typical call as an SVG bar chart. */
export function chart(results) {
  const rows = Object.entries(results)
    .map(([name, batches]) => [name, middle(batches, 'cpu')])
    .sort(([, a], [, b]) => a - b);
  const [left, top, step, span] = [180, 44, 24, 500];
  const bars = rows.map(([name, cpu], index) => {
    const [y, width] = [top + index * step, Math.round((cpu / rows.at(-1)[1]) * span)];
    const isOurs = name.startsWith('Shallot');
    return `  <text x="${left - 8}" y="${y + 13}" text-anchor="end"${isOurs ? ' font-weight="bold"' : ''}>${name}</text>
  <rect x="${left}" y="${y}" width="${width}" height="17" fill="${isOurs ? '#8e3b76' : '#b4b8bf'}"/>
  <text x="${left + width + 6}" y="${y + 13}">${whole(cpu)}</text>`;
  });
  const title = 'Client CPU for a typical call, in µs. Less is better.';
  return `<svg xmlns="http://www.w3.org/2000/svg" width="740" height="${top + rows.length * step + 10}" font-family="sans-serif" font-size="13" fill="#222">
  <title>${title}</title>
  <rect width="100%" height="100%" fill="#fff"/>
  <text x="12" y="24" font-size="15">${title}</text>
${bars.join('\n')}
</svg>
`;
}
