import type { Redactor } from '../observe/redactor';
import { Notes, responseOf } from './notes';
import type { Frame } from './snapshot';

const BAR_WIDTH = 24;
const MAX_NOTE = 96;

type Span = readonly [start: number, end: number];

interface Row {
  /** The lines of the tree, to the left of the label. */
  indent: string;
  label: string;
  /** The lines of the tree beside any further notes. */
  under: string;
  cells: readonly [goingIn: string, comingOut: string, bar: string];
  notes: string[];
}

const ms = (time: number): string => time.toFixed(1);
const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;
const framesIn = (frame: Frame): Frame[] => [frame, ...frame.inner.flatMap(framesIn)];

// What a server wrote must not move the cursor, or start a line that looks like ours.
const printable = (text: string): string => text.replace(/\p{Cc}+/gu, ' ');
const clip = (note: string): string => (note.length > MAX_NOTE ? `${note.slice(0, MAX_NOTE - 1)}…` : note);

function isRedirect(frame: Frame | undefined): boolean {
  const response = responseOf(frame?.outcome);
  return response?.headers.location !== undefined && response.status >= 300 && response.status < 400;
}

class Waterfall {
  readonly #root: Frame;
  readonly #frames: Frame[];
  readonly #redactor: Redactor;
  readonly #notes: Notes;
  readonly #end: number;

  constructor(root: Frame, redactor: Redactor) {
    const now = performance.now();
    this.#root = root;
    this.#frames = framesIn(root);
    this.#redactor = redactor;
    this.#notes = new Notes(redactor, this.#frames);
    this.#end = this.#frames.reduce((latest, { end = now }) => Math.max(latest, end), root.start);
  }

  toString(): string {
    const total = `${ms(this.#end - this.#root.start)} ms`;
    const scale = `0${total.padStart(BAR_WIDTH - 1)}`;
    const heading: Row = { indent: '', under: '', label: 'layer', cells: ['in ms', 'out ms', scale], notes: [] };
    const rows = [heading, ...this.#rows(this.#root, '')];
    const width = (text: (row: Row) => string): number =>
      rows.reduce((most, row) => Math.max(most, text(row).length), 0);
    const names = width((row) => row.indent + row.label);
    const ins = width((row) => row.cells[0]);
    const outs = width((row) => row.cells[1]);
    const line = (label: string, [goingIn, comingOut, bar]: Row['cells'], note = ''): string => {
      const columns = [label.padEnd(names), goingIn.padStart(ins), comingOut.padStart(outs), bar.padEnd(BAR_WIDTH)];
      return [...columns, clip(note)].join('  ');
    };
    const lines = rows.flatMap(({ indent, label, under, cells, notes: [note, ...more] }) => [
      line(indent + label, cells, note),
      ...more.map((further) => line(under, ['', '', ''], further)),
    ]);
    return [this.#title(total), ...lines].map((text) => printable(text).trimEnd()).join('\n');
  }

  #title(total: string): string {
    const { request, outcome } = this.#root;
    const requests = count(this.#frames.filter((frame) => frame.isTransport).length, 'request');
    return `${request.method} ${this.#redactor.url(request.url)} → ${this.#notes.outcome(outcome)} (${total}, ${requests})`;
  }

  #rows(frame: Frame, indent: string): Row[] {
    const { name, start, end = this.#end, inner } = frame;
    const [first] = inner;
    const spans = inner.map((one): Span => [one.start, one.end ?? this.#end]);
    // Attempts that began after the layer returned, to go on with a body, are no part of its time.
    const awaited = spans.filter(([from]) => from <= end);
    const returned = Math.min(end, Math.max(start, ...awaited.map(([, to]) => to)));
    const row: Row = {
      indent,
      under: inner.length > 1 ? `${indent}│` : indent,
      label: name,
      cells: [
        ms(Math.min(first?.start ?? end, end) - start),
        first ? ms(end - returned) : '',
        this.#bar([start, end], spans),
      ],
      notes: this.#notes.about(frame),
    };
    if (inner.length > 1) return [row, ...this.#branches(inner, indent)];
    return first ? [row, ...this.#rows(first, indent)] : [row];
  }

  #branches(branches: readonly Frame[], indent: string): Row[] {
    let attempts = 0;
    let redirects = 0;
    return branches.flatMap((branch, index) => {
      const before = branches[index - 1];
      let label = 'first request';
      if (isRedirect(before)) label = `redirect ${++redirects}`;
      else if (before || !isRedirect(branch)) label = `attempt ${++attempts}`;
      const isLast = index === branches.length - 1;
      const under = indent + (isLast ? '   ' : '│  ');
      const waitedFrom = Math.min(before?.end ?? branch.start, branch.start);
      const heading: Row = {
        indent: indent + (isLast ? '└─ ' : '├─ '),
        under,
        label,
        cells: before
          ? [ms(branch.start - waitedFrom), '', this.#bar([waitedFrom, branch.start], [], '░')]
          : ['', '', ''],
        notes: before ? this.#notes.goingIn(before.request, branch.request) : [],
      };
      return [heading, ...this.#rows(branch, under)];
    });
  }

  /** `own` where the time is the layer's own, and a thin line where it waits for those inside it. */
  #bar([start, end]: Span, inside: readonly Span[], own = '█'): string {
    const step = (this.#end - this.#root.start) / BAR_WIDTH || 1;
    const cellAt = (time: number): number => Math.min(BAR_WIDTH - 1, Math.floor((time - this.#root.start) / step));
    const [first, last] = [cellAt(start), cellAt(end)];
    // Between two attempts the time is drawn on the second one's row.
    const waiting: Span = [inside[0]?.[0] ?? end, Math.max(start, ...inside.map(([, to]) => to))];
    let bar = ' '.repeat(first);
    for (let cell = first; cell <= last; cell += 1) {
      const from = Math.max(start, this.#root.start + cell * step);
      const to = Math.min(end, this.#root.start + (cell + 1) * step);
      const waited = Math.max(0, Math.min(to, waiting[1]) - Math.max(from, waiting[0]));
      const busy = to - from - waited;
      if (busy >= step / 2) bar += own;
      else if (inside.length > 0) bar += '─';
      else if (end - start < step && bar.trim() === '' && own === '█') bar += '▏';
      else bar += ' ';
    }
    return bar;
  }
}

export function drawWaterfall(root: Frame, redactor: Redactor): string {
  return new Waterfall(root, redactor).toString();
}
