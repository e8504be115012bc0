import path from 'node:path';
import type { Feature } from '../model/feature.ts';

const ui = (name: string) => path.join(import.meta.dirname, 'ui', `${name}.astro`);

export const playground: Feature = {
  name: 'playground',
  isOn: (settings) => settings.playground,
  pages: [{ address: 'play', title: 'Playground', component: ui('PlayPage') }],
  slots: { exampleButton: ui('EditButton'), afterCode: ui('ExampleEditor'), afterResults: ui('Obstacle') },
  stage: async (context) => (await import('./toolchain/stage.ts')).stagePlayground(context),
  publish: async (context) => (await import('./toolchain/stage.ts')).publishPlayground(context),
};
