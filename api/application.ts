import path from 'node:path';
import express, { type Express } from 'express';
import helmet from 'helmet';
import type { System } from '../operations/system';
import { jsonRouter } from './json/router';
import { pagesRouter } from './pages/router';

// Under jest this file runs from its source folder, and the scripts are still the built ones.
const BUILT = __filename.endsWith('.ts') ? path.join(__dirname, '../dist/api') : __dirname;
const DESIGN_SYSTEM = path.join(path.dirname(require.resolve('@uswds/uswds')), '..');

export function createApplication(system: System): Express {
  const { publicUrl = '', trustProxy } = system.settings;
  const application = express();
  application.set('trust proxy', trustProxy ?? false);
  application.set('etag', false);
  application.use(
    helmet({
      strictTransportSecurity: publicUrl.startsWith('https:'),
      contentSecurityPolicy: {
        directives: { styleSrc: ["'self'"], fontSrc: ["'self'"], upgradeInsecureRequests: null },
      },
    }),
  );
  application.use('/assets/uswds', express.static(DESIGN_SYSTEM, { maxAge: '1d' }));
  // Long enough to spare most pages a request for each file, and too short to outlast an upgrade.
  const briefly = { maxAge: '1m' };
  application.use('/assets/styles', express.static(path.join(BUILT, 'styles'), briefly));
  application.use('/assets/scripts', express.static(path.join(BUILT, 'browser'), briefly));
  application.use((_request, response, next) => {
    response.set('Cache-Control', 'private, no-store');
    next();
  });
  application.use('/api', jsonRouter(system));
  application.use(pagesRouter(system));
  return application;
}
