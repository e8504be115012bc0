import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { GoDriver } from '../../src/go/driver.ts';
import { Launcher } from '../../src/go/launcher.ts';
import { findToolchain } from '../../src/go/toolchain.ts';
import { exec } from '../../src/util/exec.ts';
import { writeFiles } from '../../src/util/files.ts';

const driver = new GoDriver(await findToolchain());
afterAll(() => driver.close());

const launched = async (...args) => (await driver.launcher()).exec(...args);
const FOREVER = 'setInterval(() => {}, 1000)';
const PATIENCE = { timeout: 30_000 };

describe.each([
  ['Node', exec],
  ['the launcher', launched],
])('a command that %s starts', (_, start) => {
  const node = (code, options) =>
    start(process.execPath, ['-e', code], { cwd: driver.root, env: {}, ...options });

  test('gets its folder, its input and only its own variables', async () => {
    const code =
      'console.log(process.cwd(), Object.keys(process.env)); console.error("é\\u2028"); process.exit(3)';
    expect(
      await Promise.all([
        node(code, { env: { ONE: '1', UNSET: undefined } }),
        node('console.log(Object.keys(process.env)); process.kill(process.pid, "SIGKILL")'),
        node('process.stdin.pipe(process.stdout)', { input: 'é\n'.repeat(100_000) }),
        node('', { input: 'unread'.repeat(100_000) }),
      ]),
    ).toEqual([
      { status: 3, stdout: `${driver.root} [ 'ONE' ]\n`, stderr: 'é\u2028\n' },
      { status: null, stdout: '[]\n', stderr: '' },
      { status: 0, stdout: 'é\n'.repeat(100_000), stderr: '' },
      { status: 0, stdout: '', stderr: '' },
    ]);
  });

  test('ends with its children when it is stopped', async () => {
    const cwd = driver.newFolder();
    const stop = new AbortController();
    const child = `fs.writeFileSync("started", "yes"); ${FOREVER}`;
    // The child holds the command's stdout, so the command cannot end while that lives.
    const code = `child_process.spawn(process.execPath, ["-e", '${child}'], { stdio: "inherit" })`;
    const ended = node(code, { cwd, signal: stop.signal });
    await expect.poll(() => readFileSync(path.join(cwd, 'started'), 'utf8'), PATIENCE).toBe('yes');
    stop.abort(new Error('stopped'));
    await expect(ended).rejects.toThrow('stopped');
  });

  test('is named if it is missing', async () => {
    await expect(start('/no/such/tool', [], { cwd: driver.root, env: {} })).rejects.toThrow('/no/such/tool');
  });
});

test('the launcher removes a folder that is done with', async () => {
  await driver.launcher();
  const dir = await driver.inFolder(async (dir) => {
    writeFiles(dir, [{ name: 'deep/file', text: '' }]);
    return dir;
  });
  await expect.poll(() => existsSync(dir), PATIENCE).toBe(false);
});

test('when the launcher itself ends, nothing waits for ever', async () => {
  const launcher = new Launcher(await driver.tool('supervise'));
  const node = (code) => launcher.exec(process.execPath, ['-e', code], { cwd: driver.root, env: {} });
  await expect(node('process.kill(process.ppid, "SIGKILL")')).rejects.toThrow('has ended');
  await expect(node('')).rejects.toThrow('has ended');
});

test('work waits only for the first of its kind, also if that fails', async () => {
  const first = Promise.withResolvers();
  const started = [];
  const work = (kind, name, until) => driver.afterFirst(kind, async () => started.push(name) && until);
  const failed = work('race', 'first', first.promise);
  const second = work('race', 'second');
  await work('windows', 'other');
  expect(started).toEqual(['first', 'other']);
  first.reject(new Error('no compiler'));
  await expect(failed).rejects.toThrow('no compiler');
  await second;
  expect(started).toEqual(['first', 'other', 'second']);
});
