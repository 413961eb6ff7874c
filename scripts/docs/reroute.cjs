// Loaded before each sample. It sends connections for the example hosts to the runner's servers, and refuses the rest.
const dns = require('node:dns');
const net = require('node:net');

const { plain, secure } = JSON.parse(process.env.SAMPLE_PORTS);
const PRACTICE_PORT = 4000;
const LOOPBACK = ['localhost', '127.0.0.1', '::1'];
const isExample = (host) => /(^|\.)example\.com$/.test(host);

const ownPorts = new Set();
const { listen } = net.Server.prototype;
net.Server.prototype.listen = function (...args) {
  this.prependOnceListener('listening', () => ownPorts.add(this.address().port));
  return listen.apply(this, args);
};

const { lookup } = dns;
dns.lookup = (host, ...rest) => {
  if (LOOPBACK.includes(host)) return lookup(host, ...rest);
  if (isExample(host)) return lookup('127.0.0.1', ...rest);
  process.nextTick(rest.at(-1), Object.assign(new Error(`A sample may not look up ${host}`), { code: 'ENOTFOUND' }));
};

/** Where a connection goes instead, or nothing if it is refused. */
function destination({ host = 'localhost', port }, isEncrypted) {
  if (host === 'down.example.com') return undefined;
  const isLocal = LOOPBACK.includes(host);
  if (isLocal && ownPorts.has(Number(port))) return { host, port };
  const isServed = isLocal ? Number(port) === PRACTICE_PORT : isExample(host);
  return isServed ? { host: '127.0.0.1', port: isEncrypted ? secure : plain } : undefined;
}

const { connect } = net.Socket.prototype;
net.Socket.prototype.connect = function (...args) {
  // net.connect() passes its options and its listener on in one array.
  const [options, listener] = args.flat();
  const to = typeof options === 'object' && !options.path && destination(options, this.encrypted);
  if (to) return connect.call(this, { ...options, ...to }, listener);
  const error = new Error(`connect ECONNREFUSED ${options.host ?? 'localhost'}:${options.port}`);
  const refuse = (_host, _options, done) => setImmediate(done, Object.assign(error, { code: 'ECONNREFUSED' }));
  return connect.call(this, { host: 'refused.invalid', port: 1, lookup: refuse }, listener);
};
