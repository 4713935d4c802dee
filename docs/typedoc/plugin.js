// Fits TypeDoc to this project.

import { Application, Comment, Converter, JSX, RendererEvent } from 'typedoc';
import { presentExamples } from './examples.js';
import { describeParameters } from './parameters.js';
import { simplifyTypes } from './signatures.js';
import { Router, Theme } from './theme.js';

export function load(app) {
  app.renderer.defineRouter('specter-ts', Router);
  app.renderer.defineTheme('specter-ts', Theme);

  app.on(Application.EVENT_BOOTSTRAP_END, () => {
    app.options.setValue('blockTags', [...app.options.getValue('blockTags'), '@ts-ignore']);
  });

  app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => {
    for (const guide of project.documents ?? [])
      guide.name = /^# (.+)/.exec(guide.content[0].text)[1];
    simplifyTypes(project, app.logger);
    describeParameters(project, app.logger);
  });

  app.renderer.preRenderAsyncJobs.push(presentExamples);

  app.renderer.on(RendererEvent.BEGIN, ({ project }) => {
    // Lists the guides and the entry points directly, not in two folded groups.
    project.comment ??= new Comment();
    project.comment.modifierTags.add('@hideGroups');
  });

  // Without this, a browser asks for an icon that is not there.
  app.renderer.hooks.on('head.end', () =>
    JSX.createElement('link', { rel: 'icon', href: 'data:,' }),
  );

  app.renderer.hooks.on('sidebar.begin', (context) =>
    JSX.createElement(
      'nav',
      { class: 'tsd-navigation' },
      JSX.createElement('a', { href: context.relativeURL('playground/index.html') }, 'Playground'),
    ),
  );
}
