import { expect, test } from 'vitest';
import { readTwoColumns } from '../../src/app/inspector/two-columns.ts';

test.each([
  '0\t0.5\n10\t-2',
  '\ufeffContact rate\r\n\r\nday 1\tfactor\r\n10\t−2\t\r\n0\t0,5\r\n\t\r\n',
  '0;0,5\n10;-2',
  '"0","0.5"\n"10","-2"',
  '# by hand\n  0   0.5\n 10  -2e0',
  '0, 0.5\r10, -2',
])('%j is the same two points', (pasted) => {
  expect(readTwoColumns(pasted)).toEqual({
    points: [
      [0, 0.5],
      [10, -2],
    ],
  });
});

test.each([
  ['0,0,5\n10,2', /Line 1 does not hold two/],
  ['0\t1\t2\n1\t2\t3', /Line 1 does not hold two/],
  ['0\t1\n5', /Line 2 does not hold two/],
  ['0\t1\n5\t1,200', /Line 2.*1200 or 1\.200/],
  ['0\t1\n3/4\t2', /Line 2, “3\/4”/],
  ['2020-01-01\t50%\n0\t1', /Line 1/],
  ['0\t1\n0\t2', /0 stands twice/],
  ['time\tvalue', /no numbers/],
])('%j is refused with its line', (pasted, fault) => expect(readTwoColumns(pasted).fault).toMatch(fault));
