import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';

test.each([
  ['tour', /Ada joined in 2026.*302.*503.*attempt 2.*(through \S+\n {2}GET \/users\/2 -> 200\n {2}Grace.*){6}/s],
  ['contract', /^Ada joined in 2026\n404: No such user\n.*the params of getUser/],
  ['digest-auth', /^\/status is challenged\n(.* is let in.*\n){2}\/snapshot is let in, with the count 00000003\n$/],
  ['aws-sigv4', /^PUT \/notes\/low%20tide.txt\nAWS4-HMAC-SHA256 Credential=AKIDEXAMPLE.*Signature=\w{64}\n$/],
  ['idempotency-key', /^(The server gets the key \S{36}\n)\1\{ charges: 1 \}\n$/],
  ['ndjson', /\n3 squared is 9\n$/],
  ['sse', /^Event 1: peel\nEvent 2: slice\nEvent 3: fry\n$/],
  ['trace', /200 OK .* 3 requests.*attempt 2.*redirect 1/s],
  ['log', /"status":201.*\ncurl -X POST /],
  ['otel', /traceparent 00-.*503, resend 0.*200, resend 1/s],
  ['octokit', /^shallot 200\nshallot 200\nThe server answered 200, 304\n$/],
  ['openapi-fetch', /^201: Rex is pet 7\nTokens issued: 2\n$/],
  ['axios', /^Interceptor: 200\nInterceptor: 200\nAda, Ada\nThe server answered 503, 200\n$/],
  ['restler-insight', /503, resend 0.*200, resend 1.*The old code got \{ users: 3 \}.*attempt 2/s],
])(
  'examples/%s.ts runs',
  async (name, expected) => {
    const options = { cwd: join(__dirname, '..'), env: { ...process.env, FORCE_COLOR: '0' } };
    const run = promisify(execFile)(process.execPath, ['--import', 'tsx', `examples/${name}.ts`], options);
    const { stdout } = await run;
    expect(stdout).toMatch(expected);
    expect(stdout).not.toContain('s3cret');
  },
  60_000,
);
