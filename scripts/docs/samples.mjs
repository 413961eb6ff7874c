// Turns a page's blocks into samples: the files of each, and what it should print.
const LANGUAGES = ['ts', 'js'];
const MARKERS = [undefined, 'fragment', 'continued', 'routes'];

/** A first line such as `// client.ts` names the file. */
const givenName = ({ code }) => code.match(/^\/\/ ([\w.-]+\.[cm]?[jt]s)\n/)?.[1];

const defaultName = ({ language, code }) =>
  language === 'js' && code.includes('require(') ? 'sample.cjs' : `sample.${language}`;

const statedInComments = ({ code }) => Array.from(code.matchAll(/\/\/ => (.*)/g), ([, result]) => result).join('\n');

export function samplesOf(page) {
  const samples = [];
  const namedFiles = {};
  let routes;
  let opening;
  for (const block of page.blocks) {
    const { language, marker, code, line } = block;
    const refuse = (reason) => {
      throw new Error(`${page.name}:${line}: ${reason}`);
    };
    if (marker === 'output') {
      const sample = samples.at(-1);
      if (!sample || sample.isFragment || sample.output) refuse('this output belongs to no sample that is run');
      sample.output = code;
    }
    if (!LANGUAGES.includes(language)) continue;
    if (!MARKERS.includes(marker)) refuse(`unknown marker "${marker}"`);
    if (marker === 'routes') {
      routes = code;
      continue;
    }
    if (marker === 'continued' && !opening) refuse('there is no sample to continue');
    const before = marker === 'continued' ? opening : undefined;
    const name = before?.name ?? givenName(block) ?? defaultName(block);
    const source = (before?.files[name] ?? '') + code;
    const sample = {
      page,
      line,
      name,
      before,
      routes,
      files: { ...namedFiles, [name]: source },
      isFragment: marker === 'fragment',
      output: statedInComments(block),
    };
    samples.push(sample);
    if (!marker) opening = sample;
    if (givenName(block)) namedFiles[name] = source;
  }
  return samples;
}
