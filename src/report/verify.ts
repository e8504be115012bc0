import { verify, type VerifyOptions } from '../verify/verify.ts';
import { type VerifiedContent } from '../verify/types.ts';
import { listInJobSummary, sayInJobSummary } from './job-summary.ts';
import { plural, printDiagnostics, say, showProgress, shownPath } from './terminal.ts';
import { summarize, toJson } from './summary.ts';

export interface VerifyFlags extends Pick<
  VerifyOptions,
  'cacheDir' | 'signal' | 'paths' | 'update' | 'cache' | 'repeat' | 'shard'
> {
  content: string;
  json?: boolean;
}

/** Verifies and tells the user how it went. Every command that needs results goes through here. */
export async function verifyAndReport(flags: VerifyFlags): Promise<VerifiedContent> {
  const start = performance.now();
  const verified = await verify({
    ...flags,
    contentDir: flags.content,
    onVerdict: flags.json && !process.stderr.isTTY ? undefined : showProgress(flags.update),
    say,
  });
  const summary = summarize(verified, verified.toolchain.version, (performance.now() - start) / 1000);
  sayInJobSummary(summary);
  if (flags.json) {
    listInJobSummary(flags.content, verified.warnings, plural(verified.warnings.length, 'warning'));
    listInJobSummary(flags.content, verified.diagnostics, plural(verified.diagnostics.length, 'error'));
    console.log(toJson(verified));
    return verified;
  }
  printDiagnostics(flags.content, verified.warnings, 'warning');
  printDiagnostics(flags.content, verified.diagnostics);
  for (const file of verified.updated) console.log(`Updated ${shownPath(flags.content, file)}`);
  console.log(summary);
  return verified;
}

export function passes(
  { diagnostics, warnings }: Pick<VerifiedContent, 'diagnostics' | 'warnings'>,
  strict = false,
): boolean {
  return !diagnostics.length && !(strict && warnings.length);
}
