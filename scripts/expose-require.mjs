/**
 * Give this to Playwright's `evaluate`. It defines `requireInMain` in Electron's main process, for `electron` and
 * Node's own modules. Current Electron has no `process.mainModule`, and on the fallback Playwright's argument is unusable.
 */
export function exposeRequire(electron) {
  globalThis.requireInMain = (name) => {
    if (process.mainModule) return process.mainModule.require(name);
    return name === 'electron' ? electron : process.getBuiltinModule(name);
  };
}
