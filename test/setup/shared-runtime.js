// Jest loads every library and source file afresh for each test file, which takes longer than most
// of the tests. This leaves the loading to Node, so that a process does it once.
const { createRequire } = require('node:module');
const path = require('node:path');
const Runtime = require('jest-runtime').default;

const TESTS = path.join(__dirname, '..', path.sep);
const sourceMaps = new Map();

function loadTypeScriptWith(transformer) {
  require.extensions['.ts'] = require.extensions['.tsx'] = (module, file) => {
    const { code, sourceMapPath } = transformer.transform(file, { supportsStaticESM: false });
    if (sourceMapPath) sourceMaps.set(file, sourceMapPath);
    module._compile(code, file);
  };
}

/** Fixtures and helpers may hold state, so each test file gets its own. */
function forgetTestModules() {
  for (const file of Object.keys(require.cache)) {
    if (file.startsWith(TESTS) && /\.tsx?$/.test(file)) delete require.cache[file];
  }
}

function needsSandbox() {
  throw new Error('This needs a sandbox. Begin the test file with /** @jest-environment node */.');
}

class SharedRuntime extends Runtime {
  /** Jest names no module when it means the file itself: its own framework, or the test file. */
  requireInternalModule(from, name) {
    if (name === undefined) delete require.cache[from];
    return createRequire(from)(name ?? from);
  }

  requireModule(from, name) {
    const { jest } = this.requireModuleOrMock(from, '@jest/globals');
    const refused = ['mock', 'doMock', 'resetModules', 'isolateModules', 'useFakeTimers'];
    globalThis.jest = { ...jest, ...Object.fromEntries(refused.map((key) => [key, needsSandbox])) };
    return this.requireInternalModule(from, name);
  }

  getSourceMaps() {
    return sourceMaps;
  }
}

/** Jest calls this with `new` for each test file. One that has a sandbox gets jest's own runtime. */
module.exports = function chooseRuntime(...parts) {
  const [, environment, , transformer] = parts;
  if (environment.global !== globalThis) return new Runtime(...parts);
  loadTypeScriptWith(transformer);
  forgetTestModules();
  return new SharedRuntime(...parts);
};
