import { encode } from "uqr";

export interface PrintableLinks {
  collectionName: string;
  cardName: string;
  urls: string[];
}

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
export function printableLinks({ collectionName, cardName, urls }: PrintableLinks): string {
  const slips = urls.map(
    (url, index) => `<li>
  <strong><bdi>${escapeHtml(cardName)}</bdi></strong>
  <span><bdi>${escapeHtml(collectionName)}</bdi><br>No. ${index + 1}</span>
  ${qrCode(url)}
  <span>Scan to claim. It works once.</span>
  <a href="${escapeHtml(url)}">${escapeHtml(url)}</a>
</li>`,
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>Claim links: ${escapeHtml(cardName)}</title>
<style>${STYLE}</style>
<header>
  <h1>Claim links</h1>
  <p>Print this page and cut along the lines. Whoever sees a code can claim its card.</p>
</header>
<ol>${slips.join("")}</ol>
</html>`;
}

/** One stroke for each run of dark modules: a fraction of the size of a square for each. */
function qrCode(text: string): string {
  const { data, size } = encode(text, { ecc: "M", border: 4 });
  const strokes = data.flatMap((row, y) =>
    [...row.map(Number).join("").matchAll(/1+/g)].map(
      (run) => `M${run.index} ${y}h${run[0].length}`,
    ),
  );
  return (
    `<svg role="img" aria-label="QR code" viewBox="0 -.5 ${size} ${size}" ` +
    `shape-rendering="crispEdges"><path stroke="#000" d="${strokes.join("")}"/></svg>`
  );
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
