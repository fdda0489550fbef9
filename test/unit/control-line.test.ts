import assert from 'node:assert/strict';
import { test } from 'node:test';
import { z } from 'zod';
import { controlCommand } from '../../support/venues/common/control.js';
import { describeControls, readControlLine } from '../../support/venues/common/control-line.js';

const parameters = z.object({ symbol: z.string(), count: z.number(), firm: z.string().optional() });
const commands = describeControls([controlCommand('add', 'Adds', parameters, () => undefined)]);
const read = (line) => readControlLine(commands, line.split(' '));

test('values go to the parameters in order, and only a number parameter gets a number', () => {
  assert.deepEqual(read('add 1001 5'), { command: 'add', symbol: '1001', count: 5 });
});

test('a named value may come anywhere, and the others close up around it', () => {
  assert.deepEqual(read('add 5 X=Y symbol=A=B'), { command: 'add', symbol: 'A=B', count: 5, firm: 'X=Y' });
});

test('a missing, surplus or unknown value is refused with the usage', () => {
  assert.throws(() => read('add A'), /<count> is missing\. Usage: add <symbol> <count> \[firm\]/);
  assert.throws(() => read('add A 1 B C'), /"C" is one value too many/);
  assert.throws(() => read('add A 1 size=2'), /There is no parameter size/);
});
