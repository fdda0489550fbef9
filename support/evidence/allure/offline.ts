/** Allure's page loads Google Tag Manager whatever it is told. */
const ANALYTICS = /<script[^>]*googletagmanager[^>]*><\/script>\s*<script>[^<]*gtag[^<]*<\/script>/g;

/** Should a later Allure name some other host, the browser refuses it. */
const POLICY = `<meta http-equiv="Content-Security-Policy" content="default-src 'unsafe-inline' 'unsafe-eval' data: blob:">`;

/** Makes a single-file report call no other host. */
export function offline(page: string): string {
  return page.replace(ANALYTICS, '').replace('<head>', `<head>${POLICY}`);
}
