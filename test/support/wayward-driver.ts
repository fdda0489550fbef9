// The member simulator as a driver that can be made to go wrong. Its one argument is a JSON file of:
//   hello     what it says of itself
//   errors    its answer to questions about these orders, counted from 1
//   stallAt   it stops answering at this order, counted from 1
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { packagePath } from '../../support/input/package-root.js';

const { hello, errors = {}, stallAt } = JSON.parse(readFileSync(process.argv[2], 'utf8'));
const main = packagePath('dist', 'support', 'cli', 'main.js');
const simulator = spawn(process.execPath, [main, 'simulate', 'equiduct', '--stdio'], {
  stdio: ['pipe', 'pipe', 'inherit'],
});
const asks = new Map();
let orders = 0;

createInterface({ input: process.stdin })
  .on('line', (line) => {
    const { id, ask } = JSON.parse(line);
    asks.set(id, ask);
    if (ask !== 'new-order' || ++orders !== stallAt) simulator.stdin.write(`${line}\n`);
  })
  .on('close', () => simulator.stdin.end());

createInterface({ input: simulator.stdout }).on('line', (line) => {
  let answer = JSON.parse(line);
  const ask = asks.get(answer.id);
  if (ask === 'hello') answer = { id: answer.id, gateway: 'Wayward', version: '1.0', ...hello };
  if (ask === 'order-state' && errors[orders]) answer = { id: answer.id, error: errors[orders] };
  console.log(JSON.stringify(answer));
});
