const PUBLIC_HOST = 'contacts a public host';
const BROWSER = "needs a browser's location";

/**
 * The suite of each original, by the name of its adapter.
 *
 * - `files` picks from the package's test folder, and `count` is how many tests they must yield.
 * - `main` is the path by which the tests reach the package's main file, where that is not its root.
 * - `excluded` gives the reason for each test that is never run.
 */
export const libraries = {
  rail: {
    original: 'rail',
    framework: 'tdd',
    files: /^test-.*\.js$/,
    count: 53,
    excluded: {
      'http:https:redirect > upgrade http to https': PUBLIC_HOST,
      'http:timeout > repsonse timeout': PUBLIC_HOST,
      'http:timeout > socket timeout': PUBLIC_HOST,
      'issues > sockethangup': PUBLIC_HOST,
      'issues > ENOTFOUND': PUBLIC_HOST,
    },
  },
  rest: {
    original: 'rest',
    framework: 'buster',
    // The version tests compare the original's package.json with its bower.json.
    files: /^(?!version-).*-test(-node)?\.js$/,
    count: 285,
    excluded: {
      'rest/UrlBuilder > should make the URL fully qualified': BROWSER,
      'rest/UrlBuilder > should indicate if the URL is cross origin': BROWSER,
    },
  },
  restler: {
    original: 'restler-base',
    framework: 'nodeunit',
    files: /^restler\.js$/,
    main: 'lib/restler',
    count: 56,
    excluded: {},
  },
  'node-rest-client': {
    original: 'node-rest-client-patched',
    framework: 'bdd',
    files: /^specs\/.*\.js$/,
    main: 'lib/node-rest-client',
    count: 44,
    excluded: {
      'IO Facade > #Serializers > request match serializer':
        'asserts after done(), and what it asserts is false for every client',
    },
  },
};
