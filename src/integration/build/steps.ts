// The steps of a build before and after Astro renders. `pointee build` and `astro build` both take them.
import { cpSync } from 'node:fs';
import path from 'node:path';
import { byPosition, type Diagnostic } from '../../article/diagnostic.ts';
import type { Settings } from '../../article/settings/settings.ts';
import type { Stage } from '../../model/stage.ts';
import { plural, printDiagnostics, say, shownPath } from '../../report/terminal.ts';
import { passes, verifyAndReport } from '../../report/verify.ts';
import { checkSite } from '../../site/check.ts';
import { Views } from '../../site/views.ts';
import { PageWriter, sectionsOf, stageSite, type StagedSite } from '../../site/pages.ts';
import { ContentError } from '../../util/errors.ts';
import { announce } from '../../util/progress.ts';
import { featuresOf } from '../features.ts';
import type { Project } from '../project.ts';
import { openStage, siteOptionsOf } from '../stage.ts';
import { checkOutput, replaceOutput } from './output.ts';

export interface PreparedBuild {
  project: Project;
  stage: Stage;
  staged: StagedSite;
  links: Settings['links'];
  /** When it began, by `performance.now()`. */
  start: number;
}

export function refusal({ out }: Project, why: string): ContentError {
  return new ContentError(`${why} Nothing in ${shownPath('.', out)} was changed.`);
}

/** Verifies the content, and writes the pages into a new stage only if all of it is right. */
export async function prepareBuild(project: Project, signal: AbortSignal): Promise<PreparedBuild> {
  const start = performance.now();
  const { cacheDir } = project;
  checkOutput(project.out, project.content);
  const verified = await verifyAndReport({ ...project, signal });
  if (!passes(verified, project.strict)) throw refusal(project, 'The content has problems.');

  const stage = openStage(project);
  const views = new Views(cacheDir);
  const options = siteOptionsOf(project);
  const writer = new PageWriter(stage, views, verified.content, options, await sectionsOf(verified, options));
  const context = { stage, verified, site: writer.site, cacheDir, signal, live: false, say };
  const features = featuresOf(writer.site).map(async (feature) => {
    await feature.stage?.(context);
    await feature.publish(context);
  });
  // The pages keep this process busy, while the features mostly wait for other ones. All must end before an error is thrown.
  const pages = announce(
    say,
    'Highlighting the code and drawing the diagrams',
    stageSite(stage, views, writer, verified),
  );
  await Promise.allSettled([pages, ...features]);
  const [staged] = await Promise.all([pages, ...features]);
  signal.throwIfAborted();
  return {
    project,
    stage,
    staged,
    links: verified.content.settings.links,
    start,
  };
}

/** Reads the rendered pages back, and lets them replace the previous output only if they are right. */
export function finishBuild({ project, stage, staged, links, start }: PreparedBuild): void {
  // A file of the project's own `public` folder is there already, and wins.
  cpSync(path.join(stage.dir, 'public'), stage.output, { recursive: true, force: false });
  const found = checkSite(stage.output, staged).sort(byPosition);
  const isOnNewLine = ({ file, line }: Diagnostic) =>
    staged.pages.some(({ article }) => article.file === file && article.newLines.has(line));
  const mayBreak = (link: Diagnostic) => !project.strict && (links === 'warn' || isOnNewLine(link));
  const warnings = found.filter((one) => one.rule === 'broken-link' && mayBreak(one));
  const diagnostics = found.filter((one) => !warnings.includes(one));
  printDiagnostics(project.content, warnings, 'warning');
  printDiagnostics(project.content, diagnostics);
  if (diagnostics.length)
    throw refusal(project, `The built pages have ${plural(diagnostics.length, 'problem')}.`);

  checkOutput(project.out, project.content);
  replaceOutput(project.out, stage.output, project.base);
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  const made = Object.keys(staged.site.headings).length;
  console.log(
    `Built ${plural(staged.pages.length, 'article')}${made ? ` and ${plural(made, 'reference page')}` : ''} into ${shownPath('.', project.out)} in ${seconds} s.`,
  );
  if (!project.origin)
    console.log('Add --site URL for a sitemap and canonical links, which need the public address.');
  if (!staged.site.repository) console.log('Set "repository" in site.yaml for an edit link on each page.');
}
