// To start a process, Node first copies its own memory map, and does nothing else meanwhile. With a site loaded, that
// takes about as long as compiling an example. So a small Go program, `tools/supervise/launch.go`, starts them instead.
import { spawn, type ChildProcessByStdio } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { ToolError } from '../util/errors.ts';
import { inherit, SYSTEM_VARIABLES, type ExecOptions, type Finished } from '../util/exec.ts';

interface Answer {
  id: number;
  /** Negative when a signal ended the process. */
  status: number;
  stdout: string;
  stderr: string;
  error?: string;
}

export class Launcher {
  readonly #child: ChildProcessByStdio<Writable, Readable, null>;
  readonly #waiting = new Map<number, (answer: Answer) => void>();
  /** Settles when the launcher has ended, with the reason. */
  readonly #ended: Promise<string>;
  #failure?: string;
  #count = 0;

  /** `supervise` is the path of that helper. */
  constructor(supervise: string) {
    const child = (this.#child = spawn(supervise, ['-launch'], {
      env: inherit(SYSTEM_VARIABLES),
      stdio: ['pipe', 'pipe', 'ignore'],
      detached: process.platform !== 'win32', // Ctrl-C must reach only Node, which then stops the processes in order.
      windowsHide: true,
    }));
    child.stdin.on('error', () => {}); // The launcher has ended, which `close` reports.
    createInterface(child.stdout).on('line', (line) => {
      const answer: Answer = JSON.parse(line);
      this.#waiting.get(answer.id)?.(answer);
    });
    this.#ended = new Promise((resolve) => {
      child.on('error', ({ message }) => resolve(message));
      child.on('close', () => resolve('the process that starts it has ended'));
    });
    void this.#ended.then((error) => {
      this.#failure = error;
      for (const [id, tell] of this.#waiting) tell({ id, status: -1, stdout: '', stderr: '', error });
    });
  }

  #send(request: object): void {
    this.#child.stdin.write(`${JSON.stringify(request)}\n`);
  }

  /** Does what `exec` of `util/exec.ts` does. */
  async exec(command: string, args: string[], options: ExecOptions): Promise<Finished> {
    const { cwd: dir, env: variables, signal, input, stopsOnEof } = options;
    const cannotRun = (why: string) => new ToolError(`${command} could not be run: ${why}.`);
    signal?.throwIfAborted();
    if (this.#failure) throw cannotRun(this.#failure);
    const id = ++this.#count;
    const env = Object.entries(variables).flatMap(([name, value]) =>
      value === undefined ? [] : `${name}=${value}`,
    );
    const stop = () => this.#send({ id });
    signal?.addEventListener('abort', stop);
    const { status, stdout, stderr, error } = await new Promise<Answer>((resolve) => {
      this.#waiting.set(id, resolve);
      this.#send({ id, command, args, env, dir, input, stopsOnEof });
    });
    this.#waiting.delete(id);
    signal?.removeEventListener('abort', stop);
    signal?.throwIfAborted();
    if (error) throw cannotRun(error);
    return { status: status < 0 ? null : status, stdout, stderr };
  }

  /** Starts to remove a folder, which may have to wait for the disk. What it cannot remove, it leaves. */
  remove(dir: string): void {
    this.#send({ remove: dir });
  }

  /** Stops what is still running, and waits until it has ended. */
  async close(): Promise<void> {
    this.#child.stdin.end();
    await this.#ended;
  }
}
