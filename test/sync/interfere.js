// Loaded ahead of the binary, to make something happen at an exact step of its writing.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

const { KILL_AT_STEP, SAVE_MEANWHILE, DROP_TO_UID } = process.env;
const { appendFileSync, writeSync } = fs;
let steps = 0;

function beforeStep(name, [descriptor, bytes]) {
  steps++;
  if (steps === 1 && SAVE_MEANWHILE) appendFileSync(SAVE_MEANWHILE, '# saved meanwhile\n');
  if (steps === 1 && DROP_TO_UID) process.setuid(Number(DROP_TO_UID));
  if (steps !== Number(KILL_AT_STEP)) return;
  if (name === 'writeFileSync') writeSync(descriptor, bytes.subarray(0, bytes.length >> 1));
  process.kill(process.pid, 'SIGKILL');
}

for (const name of ['readdirSync', 'mkdirSync', 'writeFileSync', 'fchmodSync', 'fsyncSync', 'renameSync']) {
  const original = fs[name];
  fs[name] = (...args) => {
    beforeStep(name, args);
    return original(...args);
  };
}
syncBuiltinESMExports();
