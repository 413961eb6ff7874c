import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { defer } from './cleanup';
import { closedPort } from './servers';
import { certificates } from './tls';
import { until } from './waits';

/**
 * A real nginx that speaks HTTP/2 on a loopback port and passes requests to `upstream`, until the end
 * of the test. It names the client's protocol in `x-protocol`, and its connection in `x-connection`. Returns its URL.
 */
export async function startNginx(upstream: string, directives: string): Promise<string> {
  const { port } = new URL(await closedPort());
  const dir = mkdtempSync(path.join(tmpdir(), 'shallot-nginx-'));
  defer(() => rmSync(dir, { recursive: true }));
  const { key, cert } = certificates().server;
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${name};`);
  writeFileSync(path.join(dir, 'server.pem'), key + cert);
  writeFileSync(
    path.join(dir, 'nginx.conf'),
    `daemon off; master_process off; pid nginx.pid; error_log stderr error;
    events { worker_connections 1024; }
    http {
      access_log off; ${temporary.join(' ')}
      server {
        listen 127.0.0.1:${port} ssl http2;
        ssl_certificate server.pem; ssl_certificate_key server.pem;
        ${directives}
        location / {
          proxy_pass ${upstream};
          proxy_set_header x-protocol $server_protocol;
          proxy_set_header x-connection $connection;
        }
      }
    }`,
  );
  // Debian keeps it in a folder that is not on every user's PATH.
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };
  const child = spawn('nginx', ['-p', dir, '-c', 'nginx.conf', '-e', 'stderr'], {
    env,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  await once(child, 'spawn');
  const exit = once(child, 'exit');
  defer(() => child.kill('SIGKILL') && exit);
  // It writes this file once it is listening.
  await until(() => existsSync(path.join(dir, 'nginx.pid')));
  return `https://127.0.0.1:${port}`;
}
