import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import { loadContent, type Content } from '../article/content.ts';
import { byPosition, type Diagnostic } from '../article/diagnostic.ts';
import { SETTINGS_FILE } from '../article/settings/settings.ts';
import { TreeCache } from '../article/syntax/tree-cache.ts';
import type { Example } from '../article/types.ts';
import { completeOrAssume } from './assumptions/check.ts';
import { underMark } from './assumptions/stale.ts';
import { resolveApi } from './checks/api.ts';
import type { Completion } from './snippets/complete.ts';
import { isSessionJob, withBlankSessions, withSessions } from './console/sessions.ts';
import { verifyExample } from './example.ts';
import { diagnoseFormat, findUnformatted } from './checks/format.ts';
import { jobsOf } from './run/jobs.ts';
import { References } from './by-name/references.ts';
import { warnOfReplacements } from './checks/replacements.ts';
import { withCheckedReference } from './reference/reference.ts';
import { Runner } from './run/runner.ts';
import { Session, type SessionOptions } from './session.ts';
import type { Verdict, VerifiedContent } from './types.ts';
import { underFormat } from './under-format.ts';
import { updateCode, updateResults, updateValues } from './update/update.ts';
import { findValues } from './values/find.ts';
import { withValues } from './values/verdict.ts';

export interface BatchOptions {
  /** Awaited before each example starts, so that other work can go first. */
  beforeEach?(): Promise<void>;
  onVerdict?(verdict: Verdict, done: number, total: number): void;
}

export interface VerifyOptions extends SessionOptions, BatchOptions {
  contentDir: string;
  paths?: string[];
  /** `index` counts from 1. */
  shard?: { index: number; count: number };
}

function examplesOf(content: Content, { shard }: VerifyOptions): Example[] {
  const all = content.articles.flatMap((article) => article.examples);
  return shard ? all.filter((_, index) => index % shard.count === shard.index - 1) : all;
}

/** Verifies examples side by side, and returns their verdicts in the same order. */
export async function verifyExamples(
  examples: Example[],
  session: Session,
  { beforeEach, onVerdict }: BatchOptions,
): Promise<Verdict[]> {
  const completions = await completeOrAssume(examples, session);
  const completed = completions.map(({ example }) => example);
  const jobs = await jobsOf(completed, session);
  const references = new References(examples, session);
  const values = await findValues(completed, jobs, session);
  const probes = [...values.values()].flatMap(({ job }) => job ?? []);
  const runner = new Runner(
    session,
    [...[...jobs.values()].flat(), ...probes].filter((job) => !job.obstacle && !isSessionJob(job)),
  );
  const unformattedIn = await findUnformatted(examples, session.driver, session.cache);

  const verdictOn = async (
    example: Example,
    { example: built, program, diagnostics, warnings, typeCheck }: Completion,
  ): Promise<Verdict> => {
    if (example.reference) return references.verdictOn(example);
    const unformatted = [...unformattedIn(example)].map(([file, text]) =>
      diagnoseFormat(example, file, text),
    );
    const { sessions = [], builds = [] } = Object.groupBy(jobs.get(built) ?? [], (job) =>
      isSessionJob(job) ? 'sessions' : 'builds',
    );
    const ofBuilds = await verifyExample(built, builds, [...unformatted, ...diagnostics], runner, session);
    const ofFences = sessions.length ? await withSessions(ofBuilds, sessions, session) : ofBuilds;
    const verdict = await withValues(ofFences, values.get(built), runner);
    const checked = typeCheck && { ...typeCheck, cached: typeCheck.cached && verdict.status === 'passed' };
    return { ...verdict, ...checked, example, program, warnings: [...warnings, ...verdict.warnings] };
  };

  const verdicts: Verdict[] = [];
  const errors: unknown[] = [];
  let done = 0;
  // After an error nothing new starts, and what is running is awaited, so that its files can be removed.
  await pLimit(availableParallelism() + 1).map(examples, async (example, index) => {
    try {
      await beforeEach?.();
      if (errors.length) return;
      session.options.signal?.throwIfAborted();
      const found = await verdictOn(example, completions[index] as Completion);
      const verdict = underMark(underFormat(found, session.rules));
      verdicts[index] = verdict;
      onVerdict?.(verdict, ++done, examples.length);
    } catch (error) {
      errors.push(error);
    }
  });
  if (errors.length) throw errors[0];
  return verdicts;
}

export function distinctByPosition(diagnostics: Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((found) => [JSON.stringify(found), found])).values()].sort(byPosition);
}

/** A block that does not compile fails each block that builds on it, and its errors are listed once. */
function diagnosticsOf(verdicts: Verdict[]): Diagnostic[] {
  const seen = new Set<string>();
  return verdicts.flatMap(({ example, diagnostics }) =>
    diagnostics.filter(({ file, line, message }) => {
      // The compiler and the type checker may name different columns for one error.
      const key = JSON.stringify([file, line, message]);
      const isRepeat = example.earlier.length > 0 && seen.has(key);
      seen.add(key);
      return !isRepeat;
    }),
  );
}

/** Adds the checks that belong to no single example. */
export async function completeVerification(
  content: Content,
  verdicts: Verdict[],
  session: Session,
): Promise<VerifiedContent> {
  const { api, diagnostics, warnings } = await resolveApi(content.articles, session.driver, session.cache);
  return {
    content,
    toolchain: session.driver.toolchain,
    context: session.driver.context,
    api,
    verdicts,
    diagnostics: distinctByPosition([...content.diagnostics, ...diagnostics, ...diagnosticsOf(verdicts)]),
    warnings: distinctByPosition([
      ...content.warnings,
      ...warnings,
      ...verdicts.flatMap((verdict) => verdict.warnings),
      ...(await warnOfReplacements(content, verdicts, session.driver)),
    ]),
    updated: [],
  };
}

/** Checks the articles and their examples. With `update`, it formats the code and records the results first. */
export async function verify(options: VerifyOptions): Promise<VerifiedContent> {
  const trees = new TreeCache(options.cacheDir, options.cache !== false && options.repeat === undefined);
  const load = () => loadContent(options.contentDir, options.paths, { trees, say: options.say });
  let content = load();
  const session = await Session.open(content.settings, options);
  const updated = new Set<string>();
  const reloadIfWritten = (files: string[]) => {
    for (const file of files) updated.add(file);
    if (files.length) content = load();
    return files.length > 0;
  };
  try {
    // Under faulty settings, what Go gives may not be what it would give the site.
    const mends = options.update && !content.diagnostics.some(({ file }) => file === SETTINGS_FILE);
    // Formatting comes first, because it moves the lines that results name.
    if (mends) reloadIfWritten(await updateCode(content, examplesOf(content, options), session));
    const blank = mends ? withBlankSessions(examplesOf(content, options)) : [];
    if (blank.length) reloadIfWritten(updateResults(content, await verifyExamples(blank, session, {})));
    let verdicts = await verifyExamples(examplesOf(content, options), session, options);
    // The values of an example are checked only once its results are right.
    for (const update of mends ? [updateResults, updateValues] : []) {
      if (reloadIfWritten(update(content, verdicts)))
        verdicts = await verifyExamples(examplesOf(content, options), session, options);
    }
    const articles = await completeVerification(content, verdicts, session);
    if (options.paths?.length) return { ...articles, updated: [...updated] };
    let verified = await withCheckedReference(articles, session, options.shard);
    const functions = verified.reference?.packages.flatMap((one) => one.verdicts) ?? [];
    if (mends && reloadIfWritten(updateResults(content, functions)))
      verified = await withCheckedReference(articles, session, options.shard);
    return { ...verified, updated: [...updated] };
  } finally {
    await session.close();
  }
}
