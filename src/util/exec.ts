// Starts other programs. Work that needs very many of them goes through `go/launcher.ts`.
import { spawn, spawnSync } from 'node:child_process';

export interface ExecOptions {
  cwd: string;
  env: NodeJS.ProcessEnv;
  signal?: AbortSignal;
  input?: string;
  /** The child stops when its stdin closes, and cleans up better than a kill would. */
  stopsOnEof?: boolean;
}

export interface Finished {
  /** Null when a signal ended the process. */
  status: number | null;
  stdout: string;
  stderr: string;
}

/** Runs a tool without a shell. On abort, it rejects only once the tool and its children are gone. */
export function exec(command: string, args: string[], options: ExecOptions): Promise<Finished> {
  const { cwd, env, signal, input, stopsOnEof } = options;
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const grouped = process.platform !== 'win32';
    const stdin = input !== undefined || stopsOnEof ? 'pipe' : 'ignore';
    const child = spawn(command, args, {
      cwd,
      env,
      detached: grouped,
      windowsHide: true,
      stdio: [stdin, 'pipe', 'pipe'],
    });
    const stop = () => {
      if (stopsOnEof) return void child.stdin?.end();
      try {
        if (child.pid) process.kill(grouped ? -child.pid : child.pid, 'SIGKILL');
      } catch {
        // It has exited already.
      }
    };
    signal?.addEventListener('abort', stop);

    let stdout = '';
    let stderr = '';
    child.stdout?.setEncoding('utf8').on('data', (text: string) => (stdout += text));
    child.stderr?.setEncoding('utf8').on('data', (text: string) => (stderr += text));
    child.stdin?.on('error', () => {}); // A tool may exit without reading; its status tells the rest.
    if (!stopsOnEof) child.stdin?.end(input);
    child.on('error', reject);
    child.on('close', (status) => {
      signal?.removeEventListener('abort', stop);
      if (signal?.aborted) reject(signal.reason);
      else resolve({ status, stdout, stderr });
    });
  });
}

/** Runs a quick command of the user's own, such as git, with the user's environment. If it is missing, `stderr` says so. */
export function execNow([command = '', ...args]: string[], cwd: string, env?: NodeJS.ProcessEnv): Finished {
  const options = { cwd, env: { ...process.env, ...env }, encoding: 'utf8', windowsHide: true } as const;
  // On Windows, npm is a script that only the shell can start.
  const { status, stdout, stderr, error } =
    command === 'npm' && process.platform === 'win32'
      ? spawnSync([command, ...args].join(' '), { ...options, shell: true })
      : spawnSync(command, args, options);
  return { status, stdout: stdout ?? '', stderr: error?.message ?? stderr };
}

/** The variables of the caller's environment that have these names, in any case, as Windows has it. */
export function inherit(names: string[]): NodeJS.ProcessEnv {
  return Object.fromEntries(
    Object.entries(process.env).filter(([name]) => names.includes(name.toUpperCase())),
  );
}

/** What any process needs in order to start and to find others. */
export const SYSTEM_VARIABLES = ['PATH', 'PATHEXT', 'SYSTEMROOT', 'COMSPEC'];

export const EXE = process.platform === 'win32' ? '.exe' : '';
