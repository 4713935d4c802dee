// Runs API Extractor on the built declarations of each entry point.

import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { copyWithRulesExported } from './rules.js';

const ROOT = join(import.meta.dirname, '..');

export const REPORTS = {
  'specter-ts': 'index.d.ts',
  immer: 'bridges/immer/index.d.ts',
  redux: 'bridges/redux/index.d.ts',
};

/** Gives whether the API differs from its report, and any messages. With `update`, it rewrites the report. */
export function extract(name, { update = false, declarations = join(ROOT, 'dist/esm') } = {}) {
  const reportTempFolder = join(ROOT, '.cache/api');
  copyWithRulesExported(declarations, reportTempFolder);
  const entry = join(reportTempFolder, REPORTS[name]);
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(ROOT, 'package.json'),
    configObject: {
      projectFolder: ROOT,
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: {
            module: 'nodenext',
            target: 'es2022',
            strict: true,
            types: [],
            skipLibCheck: true,
          },
          files: [entry],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: join(ROOT, 'api'),
        reportTempFolder,
        // What a signature accepts is decided by types that are not exported.
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: 'error' } },
        // TypeDoc checks the comments.
        extractorMessageReporting: { default: { logLevel: 'none' } },
        tsdocMessageReporting: { default: { logLevel: 'none' } },
      },
    },
  });
  const messages = [];
  const { apiReportChanged } = Extractor.invoke(config, {
    localBuild: update,
    printApiReportDiff: true,
    messageCallback(message) {
      message.handled = true;
      if (message.logLevel === 'error' || message.logLevel === 'warning')
        messages.push(message.text);
    },
  });
  return { isChanged: apiReportChanged, messages };
}
