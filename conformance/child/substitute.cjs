// Decides what `require` gives the test files.
const Module = require('node:module');
const path = require('node:path');

const isWithin = (dir, file) => file === dir || file.startsWith(dir + path.sep);

function forbidOriginals(originals, testDir) {
  const { load } = Module.prototype;
  Module.prototype.load = function (file) {
    const isOriginal = originals.some((name) => file.includes(path.join('/node_modules', name, '/')));
    if (isOriginal && !isWithin(testDir, file)) throw new Error(`an original may not be loaded: ${file}`);
    return load.call(this, file);
  };
}

/**
 * Gives the tests the adapter in place of their library, and this package's pinned test tools.
 * Returns a function that adds a stand-in for a module.
 */
exports.substitute = function substitute({ root, testDir, main, adapter, originals }) {
  const standIns = new Map();
  const { require: load } = Module.prototype;
  if (adapter) forbidOriginals(originals, testDir);

  Module.prototype.require = function (request) {
    if (!isWithin(testDir, this.filename ?? '')) return load.call(this, request);
    if (standIns.has(request)) return standIns.get(request);
    if (!request.startsWith('.')) return load.call(module, request);

    const wanted = path.resolve(this.path, request);
    if (!adapter || isWithin(testDir, wanted)) return load.call(this, request);
    const subpath = path.relative(root, wanted).replaceAll(path.sep, '/');
    return load.call(module, path.posix.join(adapter, subpath === main ? '' : subpath));
  };

  return (name, exports) => standIns.set(name, exports);
};
