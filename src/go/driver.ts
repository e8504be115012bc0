import { existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { EXE, exec, type ExecOptions, type Finished } from '../util/exec.ts';
import { flagsOf, PLAIN_CONTEXT, type BuildContext } from './module/context.ts';
import { keptHelper, TOOLS } from './helpers.ts';
import { Launcher } from './launcher.ts';
import { nameRoot } from './text/paths.ts';
import { realTemporaryFolder, removeFolder, writeFiles } from '../util/files.ts';
import { MODULE_NAME } from './text/imports.ts';
import { onlineEnv, type Toolchain } from './toolchain.ts';
import { modFlagsOf, workFileText } from './module/workspace.ts';
import { BuildRefusal, type Program } from './types.ts';
import { ToolError } from '../util/errors.ts';
import { announce, type Say } from '../util/progress.ts';

/** Enough to compile the standard library for another system on a slow machine. */
export const TOOL_MINUTES = 10;

/** Nothing here reads a program's symbol table or debugging data, and the linker is faster without them. */
export const LINK_FLAGS = '-ldflags=-s -w';

export interface DriverOptions {
  context?: BuildContext;
  signal?: AbortSignal;
  /** Another driver that builds the helpers of the `tools` folder for this one. */
  toolsFrom?: GoDriver;
  /** Told when a helper takes a while to build, and of a check that this toolchain does not allow. */
  say?: Say;
}

/** Where a tool runs, and what it needs beyond the toolchain's own environment. */
export interface WorkDir extends Partial<Pick<ExecOptions, 'env' | 'input'>> {
  cwd: string;
  /** The go command gets these as GOFLAGS. */
  flags?: string[];
  /** For each file that the go command is to see otherwise than it is on disk, the file to read in its place. */
  overlay?: Record<string, string>;
  /** The go command may download modules, with the caller's proxy settings and credentials. It must then run no example. */
  online?: boolean;
}

/** Go takes a flag with spaces if the whole of it stands in quotes. */
const quoted = (flag: string) => (!/\s/.test(flag) ? flag : flag.includes('"') ? `'${flag}'` : `"${flag}"`);

/** One toolchain and a temporary folder to use it in. `close` removes all that it made. */
export class GoDriver {
  readonly toolchain: Toolchain;
  readonly context: BuildContext;
  readonly signal?: AbortSignal;
  readonly #toolsFrom?: GoDriver;
  readonly say?: Say;
  #root?: string;
  #launcher?: Launcher;
  #folders = 0;
  readonly #once = new Map<string, Promise<unknown>>();

  constructor(toolchain: Toolchain, { context = PLAIN_CONTEXT, signal, toolsFrom, say }: DriverOptions = {}) {
    this.toolchain = toolchain;
    this.context = context;
    this.signal = signal;
    this.#toolsFrom = toolsFrom;
    this.say = say;
  }

  /** The language version of a program that names none. */
  get lang(): string {
    return this.context.lang ?? this.toolchain.release;
  }

  get root(): string {
    return (this.#root ??= mkdtempSync(path.join(realTemporaryFolder(), 'pointee-')));
  }

  newFolder(): string {
    this.signal?.throwIfAborted();
    const dir = path.join(this.root, `${++this.#folders}-`);
    mkdirSync(dir);
    return dir;
  }

  async inFolder<Result>(use: (dir: string) => Promise<Result>): Promise<Result> {
    const dir = this.newFolder();
    try {
      return await use(dir);
    } finally {
      // Another driver's launcher could still be at it when `close` removes the root.
      if (this.#launcher) this.#launcher.remove(dir);
      else removeFolder(dir);
    }
  }

  /** Does a piece of set-up for its first caller, and gives later ones the same answer. */
  once<Value>(name: string, compute: () => Promise<Value>): Promise<Value> {
    if (!this.#once.has(name)) this.#once.set(name, compute());
    return this.#once.get(name) as Promise<Value>;
  }

  /** Makes `close` wait for work that nothing else may be waiting for. */
  track<Value>(work: Promise<Value>): Promise<Value> {
    return this.once(`work ${this.#once.size}`, () => work);
  }

  /**
   * Lets the first work of a kind end before any other starts. Each system, and a flag such as -race, needs its own copy of
   * the standard packages, and two go commands at once would both compile it.
   */
  async afterFirst<Value>(kind: string, work: () => Promise<Value>): Promise<Value> {
    let own: Promise<Value> | undefined;
    await this.once(`first ${kind}`, () => (own = work()).catch(() => {}));
    return own ?? work();
  }

  /** The variables that make the go command build for a system. Nothing is needed for this machine's own. */
  targetOf(os: string | undefined): NodeJS.ProcessEnv {
    if (!os || os === this.toolchain.os) return {};
    return { GOOS: os, GOARCH: os === 'js' || os === 'wasip1' ? 'wasm' : 'amd64', CGO_ENABLED: undefined };
  }

  /** A folder in which the go command has the flags and variables of the build context. */
  inContext(cwd: string, context = this.context): WorkDir & { flags: string[] } {
    return { cwd, env: context.env, flags: [LINK_FLAGS, ...flagsOf(context)] };
  }

  /** Writes a program as a module below `dir`. With `withModule`, a workspace joins it to the site's module. */
  layOut(dir: string, { files, lang = this.lang }: Program, withModule = false): WorkDir {
    const alone = this.inContext(path.join(dir, MODULE_NAME));
    writeFiles(alone.cwd, [...files, { name: 'go.mod', text: `module ${MODULE_NAME}\n\ngo ${lang}\n` }]);
    const { workspace } = this.context;
    if (!withModule || !workspace) return alone;
    const file = path.join(dir, 'go.work');
    writeFileSync(file, workFileText(workspace, alone.cwd, this.toolchain.version, lang));
    // The go command would otherwise ask the checksum database for what this file knows.
    if (workspace.file && existsSync(`${workspace.file}.sum`))
      writeFileSync(`${file}.sum`, readFileSync(`${workspace.file}.sum`));
    if (!workspace.isVendored) return { ...alone, env: { ...alone.env, GOWORK: file } };
    // Go looks for the vendor folder beside the go.work file. An overlay makes the file seem to be there.
    const GOWORK = path.join(workspace.root, 'pointee.work');
    const flags = [...alone.flags, ...modFlagsOf(workspace)];
    return { ...alone, flags, env: { ...alone.env, GOWORK }, overlay: { [GOWORK]: file } };
  }

  /** Writes the folders of Go and of modules by name in the path of a source file, so that a result holds on any machine. */
  hideRoots(text: string): string {
    const { root, env } = this.toolchain;
    const { module, workspace } = this.context;
    const roots = {
      $GOROOT: root,
      $GOMODCACHE: env.GOMODCACHE,
      $MODULE: module && path.dirname(module),
      $WORKSPACE: workspace?.root,
    };
    return Object.entries(roots).reduce(
      (hidden, [name, dir]) => (dir ? nameRoot(hidden, dir, name) : hidden),
      text,
    );
  }

  /** The whole environment of a tool in that folder. */
  envFor({ env, flags = [], overlay, online }: WorkDir): NodeJS.ProcessEnv {
    const all = ['-buildvcs=false', ...flags];
    if (overlay) {
      const file = path.join(this.newFolder(), 'overlay.json');
      writeFileSync(file, JSON.stringify({ Replace: overlay }));
      all.push(`-overlay=${file}`);
    }
    return {
      ...(online ? onlineEnv(this.toolchain) : this.toolchain.env),
      ...{ GOTMPDIR: this.root, TMPDIR: this.root, TMP: this.root, TEMP: this.root },
      GOFLAGS: all.map(quoted).join(' '),
      ...env,
    };
  }

  async exec(command: string, args: string[], workDir: WorkDir): Promise<Finished> {
    const env = this.envFor(workDir);
    const deadline = AbortSignal.timeout(TOOL_MINUTES * 60_000);
    const signal = AbortSignal.any(this.signal ? [this.signal, deadline] : [deadline]);
    try {
      const options = { ...workDir, env, signal };
      const launcher = (this.#toolsFrom ?? this).#launcher;
      return await (launcher ? launcher.exec(command, args, options) : exec(command, args, options));
    } catch (error) {
      if (!deadline.aborted) throw error;
      throw new BuildRefusal(
        `The build did not end within ${TOOL_MINUTES} minutes.`,
        'Make the program smaller.',
      );
    }
  }

  /** The stdout of a `go` command that has no reason to fail. */
  async go(args: string[], workDir: WorkDir = { cwd: this.root }): Promise<string> {
    const { status, stdout, stderr } = await this.exec(this.toolchain.go, args, workDir);
    if (status !== 0) throw new ToolError(`"go ${args[0]}" failed:\n${stderr.trim()}`);
    return stdout;
  }

  /** The path of a helper from the `tools` folder. */
  tool(name: string): Promise<string> {
    const build = async () => {
      const file = path.join(this.newFolder(), name + EXE);
      const built = this.go(['build', LINK_FLAGS, '-o', file, `./${name}`], {
        cwd: TOOLS,
        env: { CGO_ENABLED: '0' },
      });
      await announce(this.say, `Building Pointee's helper "${name}", once for this Go`, built);
      return file;
    };
    return (
      this.#toolsFrom?.tool(name) ?? this.once(`tool ${name}`, () => keptHelper(this.toolchain, name, build))
    );
  }

  /** Work that needs many processes asks for this. From then on, it starts all the driver's processes. */
  launcher(): Promise<Launcher> {
    const start = async () => (this.#launcher = new Launcher(await this.tool('supervise')));
    return this.#toolsFrom?.launcher() ?? this.once('launcher', start);
  }

  async close(): Promise<void> {
    await Promise.allSettled(this.#once.values());
    await this.#launcher?.close();
    if (this.#root) removeFolder(this.#root);
  }
}
