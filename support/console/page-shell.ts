import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { packagePath } from '../input/package-root.js';
import { Page } from '../net/web-server.js';

/** The whole page in one reply. Its policy lets it run its own script and talk to its own server, and no more. */
export function consolePage(): Page {
  const [script, style] = ['js', 'css'].map((type) =>
    readFileSync(packagePath('dist', 'page', `main.${type}`), 'utf8'),
  );
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${createHash('sha256').update(script!).digest('base64')}'`,
    "style-src 'unsafe-inline'",
    'img-src data:',
    "connect-src 'self'",
    "frame-ancestors 'none'",
    "form-action 'none'",
    "base-uri 'none'",
  ];
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">`;
  return new Page(
    `<!doctype html><html lang="en"><head>${head}<title>venuecert</title><style>${style}</style></head><body><script>${script}</script></body></html>`,
    policy.join('; '),
  );
}
