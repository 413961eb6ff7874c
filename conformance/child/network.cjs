const net = require('node:net');

const LOOPBACK = ['localhost', '127.0.0.1', '::1'];

function refuse(socket, host, port) {
  const error = new Error(`connect ECONNREFUSED ${host}:${port}`);
  Object.assign(error, { code: 'ECONNREFUSED', syscall: 'connect', address: host, port });
  socket.connecting = true;
  setImmediate(() => socket.destroy(error));
  return socket;
}

/**
 * Maps the tests' fixed ports to free loopback ports, and refuses a connection to anything but a
 * server of this process, before any name is looked up.
 */
exports.confineToOwnServers = function confineToOwnServers() {
  const serversByPort = new Map();
  const { listen } = net.Server.prototype;
  const { connect } = net.Socket.prototype;

  net.Server.prototype.listen = function (port, ...rest) {
    serversByPort.set(Number(port), this);
    const callback = rest.find((argument) => typeof argument === 'function');
    return listen.call(this, 0, '127.0.0.1', callback);
  };

  net.Socket.prototype.connect = function (...args) {
    // net.connect passes its arguments already normalised, as one array.
    const [options, callback] = Array.isArray(args[0]) ? args[0] : net._normalizeArgs(args);
    const host = options.host || 'localhost';
    const port = Number(options.port);
    const own = LOOPBACK.includes(host) && serversByPort.get(port)?.address();
    if (!own) return refuse(this, host, port);
    return connect.call(this, { ...options, path: undefined, host: own.address, port: own.port }, callback);
  };
};
