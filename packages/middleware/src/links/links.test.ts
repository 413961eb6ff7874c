import { parseLinks } from '@shallot/middleware/links';

const link = (target, ...parameters) => ({ target, parameters });

test.each([
  ['', []],
  [' , </a,b;c> ,, <>; ', [link('/a,b;c'), link('')]],
  ['</a>; REL = "next"; rel=prev; crossorigin', [link('/a', ['rel', 'next'], ['rel', 'prev'], ['crossorigin', ''])]],
  ['</a>; title="say \\"x\\", </b>; y"', [link('/a', ['title', 'say "x", </b>; y'])]],
  ['</a>; rel=next last , </b>', [link('/a', ['rel', 'next last']), link('/b')]],
])('reads %j', (header, expected) => {
  const onInvalid = jest.fn();
  expect(parseLinks(header, onInvalid)).toEqual(expected);
  expect(onInvalid).not.toHaveBeenCalled();
});

test.each([
  ['x; rel=prev, </b>; rel=next', 0, [link('/b', ['rel', 'next'])]],
  ['</a> x; rel=next', 5, [link('/a', ['rel', 'next'])]],
  ['</a>; rel=prev </b>', 15, [link('/a', ['rel', 'prev']), link('/b')]],
  ['</a>; title="open, </b>', 12, [link('/a', ['title', ''])]],
])('passes over the bad part of %j, and says where it starts', (header, offset, expected) => {
  const offsets = [];
  expect(parseLinks(header, (at) => offsets.push(at))).toEqual(expected);
  expect(offsets[0]).toBe(offset);
});
