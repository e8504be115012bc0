// Runs the commands of a console session, one after another in one fresh folder.
import { existsSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { EXE } from '../../util/exec.ts';
import { NO_OUTPUT } from '../build.ts';
import { TOOL_MINUTES, type GoDriver } from '../driver.ts';
import { influencesOn } from '../influences.ts';
import { supervised } from '../run.ts';
import { runsMain, type Command } from '../text/command.ts';
import { BuildRefusal, type Limit, type Program, type RunOptions, type Variation } from '../types.ts';
import { layOutSession, type SessionFolder } from './folder.ts';

/** What one command gave. */
export interface Reply {
  output: string;
  failed: boolean;
  limit?: Limit;
  /** It depends on nothing but the example and the toolchain. */
  isLasting: boolean;
}

type Options = Pick<RunOptions, 'stdin' | 'timeout'> & Pick<Variation, 'threads'>;

const BUILD_FLAGS = ['race', 'cover', 'trimpath', 'tags', 'gcflags', 'ldflags', 'vet'];

class Terminal {
  readonly #driver: GoDriver;
  readonly #dir: string;
  readonly #folder: SessionFolder;
  readonly #program: Program;
  readonly #options: Options;
  /** A command has built something, so a program that is missing is not built in its place. */
  #hasBuilt = false;

  constructor(driver: GoDriver, dir: string, program: Program, commands: Command[], options: Options) {
    this.#driver = driver;
    this.#dir = dir;
    this.#folder = layOutSession(driver, dir, program, commands);
    this.#program = program;
    this.#options = options;
    writeFileSync(path.join(dir, 'stdin'), options.stdin);
  }

  /** Compiles what a command needs, so that compiling does not count towards its time limit. It downloads nothing. */
  #compile({ verb, flags, targets, env }: Command, file: string) {
    const driver = this.#driver;
    const kind = [
      ...(verb === 'test' ? ['test', '-c'] : ['build']),
      ...BUILD_FLAGS.flatMap((name) => (name in flags ? `-${name}=${flags[name]}` : [])),
    ];
    const args = [...(flags.C ? ['-C', flags.C] : []), ...kind, '-o', file, ...targets];
    const { cwd, env: usual } = this.#folder;
    const workDir = { cwd, env: { ...usual, ...env, GOPROXY: 'off', GOGC: driver.toolchain.env.GOGC } };
    return driver.afterFirst(kind.join(' '), () => driver.exec(driver.toolchain.go, args, workDir));
  }

  /** The program that a `./name` line starts. If the session has built nothing, that is the example's own. */
  async #programFor(command: Command): Promise<string> {
    const file = path.join(this.#folder.cwd, command.program + EXE);
    const built =
      existsSync(file) || this.#hasBuilt ? undefined : await this.#compile({ ...command, env: {} }, file);
    if (statSync(file, { throwIfNoEntry: false })?.isFile()) return file;
    const errors = this.#folder.hidePaths(built?.stderr ?? '').trimEnd();
    throw new BuildRefusal(
      `There is no program "${command.program}"${errors ? `, since the code does not build:\n${errors}` : '.'}`,
      errors ? 'Mend the code.' : `Build it first, as in "$ go build -o ${command.program.slice(2)}".`,
    );
  }

  async run(command: Command): Promise<Reply> {
    const { verb, args, env, flags } = command;
    const { threads, timeout } = this.#options;
    const runsCode = runsMain(command) || verb === 'test';
    const executable = verb ? path.join(this.#dir, `compiled${EXE}`) : await this.#programFor(command);
    if (verb) rmSync(executable, { force: true });
    if (verb && runsCode) await this.#compile(command, verb === 'test' ? NO_OUTPUT : executable);
    this.#hasBuilt ||= verb === 'build';

    const { output, exit, signal, limit } = await supervised(
      this.#driver,
      [
        `-stdin=${path.join(this.#dir, 'stdin')}`,
        ...Object.entries(env).map((pair) => `-env=${pair.join('=')}`),
        verb ? this.#driver.toolchain.go : executable,
        ...args,
      ],
      runsCode ? timeout : TOOL_MINUTES * 60,
      {
        cwd: this.#folder.cwd,
        env: { ...this.#folder.env, ...(threads && { GOMAXPROCS: String(threads) }) },
      },
    );
    // Tests read the clock, -buildvcs asks Git, and with GOTOOLCHAIN=auto Go looks for other releases on PATH.
    const isLasting =
      !flags.buildvcs &&
      env.GOTOOLCHAIN !== 'auto' &&
      (!runsCode || (existsSync(executable) && !influencesOn(executable, !!this.#program.callsC).clock));
    return { output: this.#folder.hidePaths(output), failed: exit !== 0 || !!signal, limit, isLasting };
  }
}

/** Returns a reply for each command. It stops after one that passes a limit. */
export function runSession(
  driver: GoDriver,
  program: Program,
  commands: Command[],
  options: Options,
): Promise<Reply[]> {
  return driver.inFolder(async (dir) => {
    const terminal = new Terminal(driver, dir, program, commands, options);
    const replies: Reply[] = [];
    for (const command of commands) {
      replies.push(await terminal.run(command));
      if (replies.at(-1)?.limit) break;
    }
    return replies;
  });
}
