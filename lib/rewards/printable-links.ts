import { drawQrCode } from "#lib/base/qr-code.ts";

/** One card to cut out. */
export interface Slip {
  cardName: string;
  /** Tells it from the others: who it is for, or its number. */
  label: string;
  url: string;
}

const HEADING = "<h1>Claim links</h1>";

const STYLE = `
  body { margin: 12mm; font: 10pt/1.35 system-ui, sans-serif; color: #000; background: #fff }
  ol { display: grid; grid-template-columns: repeat(auto-fill, 60mm); margin: 0; padding: 0 }
  li { display: grid; gap: 1mm; align-content: start; padding: 4mm; border: 1px dashed #999;
       text-align: center; overflow-wrap: anywhere; break-inside: avoid }
  strong { font: 13pt Georgia, serif }
  svg { width: 44mm; margin: auto }
  a { color: inherit; font-size: 5.5pt; text-decoration: none }
  @page { margin: 10mm }
  @media print { body { margin: 0 } header { display: none } }`;

/** A page of slips to cut apart, in one file that loads nothing and runs nothing. */
export function printableLinks(
  collectionName: string,
  slips: readonly Slip[],
  onProgress?: (done: number, total: number) => void,
): string {
  const items = slips.map(({ cardName, label, url }, index) => {
    onProgress?.(index + 1, slips.length);
    return `<li>
  <strong><bdi>${escapeHtml(cardName)}</bdi></strong>
  <span><bdi>${escapeHtml(collectionName)}</bdi><br><bdi>${escapeHtml(label)}</bdi></span>
  ${qrCode(url)}
  <span>Scan to claim. It works once.</span>
  <a href="${escapeHtml(url)}">${escapeHtml(url)}</a>
</li>`;
  });
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>Claim links: ${escapeHtml(collectionName)}</title>
<style>${STYLE}</style>
<header>
  ${HEADING}
  <p>Print this page and cut along the lines. Whoever sees a code can claim its card.</p>
</header>
<ol>${items.join("")}</ol>
</html>`;
}

/** The links of such a page, or undefined for any other text. */
export function linksPrintedOn(page: string): string[] | undefined {
  if (!page.includes(HEADING)) return undefined;
  return [...page.matchAll(/<a href="([^"]+)">/g)].map(([, url = ""]) => url);
}

function qrCode(text: string): string {
  const { viewBox, strokes } = drawQrCode(text, "M");
  return (
    `<svg role="img" aria-label="QR code" viewBox="${viewBox}" ` +
    `shape-rendering="crispEdges"><path stroke="#000" d="${strokes}"/></svg>`
  );
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
