import type { Content } from '../article/content.ts';
import type { Verdict, VerifiedContent } from '../verify/types.ts';
import type { Stage } from './stage.ts';
import type { PageLink, SiteData, Topic } from './types.ts';

/**
 * The places in a page where a feature may put a component. `hero` is under the title of the home page.
 * The others are in an example's frame, and their components get the `example` as a prop:
 * in its bar of buttons, between its code and its results, and after its results.
 */
export const SLOTS = ['hero', 'exampleButton', 'afterCode', 'afterResults'] as const;
export type Slot = (typeof SLOTS)[number];

export interface FeatureContext {
  stage: Stage;
  verified: VerifiedContent;
  site: SiteData;
  cacheDir: string;
  signal: AbortSignal;
  /** True in `dev`, where some examples may have no results. */
  live: boolean;
  /** Tells the user what a slow step is doing. */
  say(message: string): void;
}

export interface SectionContext {
  verified: Pick<VerifiedContent, 'content' | 'verdicts' | 'api' | 'reference'>;
  base: string;
  /** The address of a line of a file on disk in the repository's web pages, if the site knows those. */
  sourceUrl(file: string, line: number): string | undefined;
}

/** An entry of a page's table of contents. */
export interface Heading {
  depth: number;
  slug: string;
  text: string;
}

/**
 * A page that a feature makes from data. Its component gets two props: the site's frame `Example`, and `data`, the name of
 * `{ page: data, examples }` in the stage. `examples` has the frame's own `data` for each verdict, by the example's anchor.
 */
export interface SectionPage extends PageLink {
  component: string;
  data: unknown;
  headings: Heading[];
  verdicts: Verdict[];
  /** Its text below the title. `exampleOf` gives that of an example, by its anchor. */
  markdown(exampleOf: (id: string) => string): string;
}

/** A topic whose pages a feature makes. Articles in the folder of that name join it. */
export interface Section {
  topic: Topic;
  pages: SectionPage[];
}

export interface FeaturePage {
  address: string;
  title: string;
  description?: string;
  component: string;
  /** Whether the page would have nothing to show. Nothing links to it then. */
  isEmpty?(content: Content): boolean;
}

/** A part of the site beyond its articles, such as search. Components are given as absolute paths. */
export interface Feature {
  name: string;
  /** Whether site.yaml leaves the feature on. The default is true. */
  isOn?(settings: VerifiedContent['content']['settings']): boolean;
  /** Pages of its own. The sidebar and the home page link to them. One with a topic's address is that topic's guide. */
  pages?: FeaturePage[];
  /** Pages that depend on what was verified. */
  section?(context: SectionContext): Promise<Section>;
  /** It publishes the file of symbols.ts, for search. */
  hasSymbols?: boolean;
  slots?: Partial<Record<Slot, string>>;
  /** Starlight's components that it replaces, by name. */
  starlightComponents?: Record<string, string>;
  /** Writes the data that its components read into the stage. Pages wait for this. */
  stage?(context: FeatureContext): Promise<void>;
  /** Writes the files that the browser fetches into the stage's `public` folder. In `dev`, pages do not wait for this. */
  publish(context: FeatureContext): Promise<void>;
}
