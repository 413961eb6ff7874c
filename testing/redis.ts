import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { defer } from './cleanup';
import { closedPort } from './servers';

export interface Redis {
  url: string;
  /** Ends the server at once, as a crash would. */
  kill(): Promise<void>;
  /** Starts it again, empty, on the same port. */
  restart(): Promise<void>;
}

function launch(port: string): Promise<ChildProcess> {
  const settings = ['--bind', '127.0.0.1', '--port', port, '--save', '', '--dir', tmpdir()];
  const child = spawn('redis-server', settings, { stdio: ['ignore', 'pipe', 'inherit'] });
  defer(() => child.kill('SIGKILL'));
  let log = '';
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('exit', () => reject(new Error(`redis-server did not start:\n${log}`)));
    child.stdout.on('data', (chunk) => {
      log += chunk;
      if (log.includes('Ready to accept connections')) resolve(child);
    });
  });
}

/** A real `redis-server` on a loopback port, until the end of the test. No other server takes the port while it is down. */
export async function startRedis(): Promise<Redis> {
  const { port } = new URL(await closedPort());
  let child = await launch(port);
  return {
    url: `redis://127.0.0.1:${port}`,
    async kill() {
      child.kill('SIGKILL');
      await once(child, 'exit');
    },
    async restart() {
      child = await launch(port);
    },
  };
}
