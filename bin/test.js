// Installs, builds, then runs jest with this command's arguments.
require('./setup/node-version').requireSupportedNode();

const { spawn } = require('node:child_process');
const { NODE_FLAGS } = require('./setup/test-flags');
const { prepareCheckout } = require('./setup/checkout');
const { ROOT } = require('./setup/outputs');

if (!prepareCheckout()) process.exit(1);

const jest = spawn(
  process.execPath,
  [
    // The MongoDB driver uses import(), which jest's sandbox supports only with this flag.
    '--experimental-vm-modules',
    '--disable-warning=ExperimentalWarning',
    ...NODE_FLAGS,
    require.resolve('jest/bin/jest'),
    ...process.argv.slice(2),
  ],
  { cwd: ROOT, stdio: 'inherit' },
);
process.on('SIGINT', () => jest.kill('SIGINT')).on('SIGTERM', () => jest.kill('SIGTERM'));
jest.on('exit', (exitCode) => process.exit(exitCode === null ? 1 : exitCode));
