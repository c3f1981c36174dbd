import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Files } from './files.ts';

// Any other name may be a site that has pointed its DNS here. The port is free, for tunnels.
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "connect-src 'self'",
  "style-src 'self'",
  // The theme draws its icons from data URLs.
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const HEADERS = {
  'Content-Security-Policy': POLICY,
  'X-Content-Type-Options': 'nosniff',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  // The same port may serve other data a minute later.
  'Cache-Control': 'no-store',
  Allow: 'GET, HEAD',
};

export function respond(files: Files, request: IncomingMessage, response: ServerResponse): void {
  function send(status: number, body: string | Uint8Array, type = 'text/plain; charset=utf-8') {
    const length = Buffer.byteLength(body);
    response.writeHead(status, { ...HEADERS, 'Content-Type': type, 'Content-Length': length });
    response.end(request.method === 'HEAD' ? undefined : body);
  }

  const file = files.get(request.url?.split('?', 1)[0] ?? '');
  if (!OWN_HOST.test(request.headers.host ?? '')) {
    send(403, 'Open this dashboard at 127.0.0.1 or localhost.\n');
  } else if (request.method !== 'GET' && request.method !== 'HEAD') {
    send(405, 'Only GET and HEAD are answered.\n');
  } else if (file) {
    send(200, file.body, file.type);
  } else {
    send(404, 'Not found.\n');
  }
}
