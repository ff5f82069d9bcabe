import { toHex } from "viem";

export const PICTURE_SIZE = { width: 1200, height: 630 };

/** Raise it when the same caption and art are to be painted differently. */
const LOOK = 1;

/** The words in the picture. A chat keeps that for good, so they hold no running count. */
export interface Caption {
  above: string;
  title: string;
  /** In English, for a title in a script that the site has no font for. */
  plainTitle: string;
  below: string;
}

export interface Art {
  /** Differs whenever the drawing does. */
  identity: string;
  /** A data URI. It is asked for only when there is a picture to paint. */
  draw: () => Promise<string>;
  /** Keepsake's own drawing, should an issuer's be too much for the painter. */
  drawPlain?: () => Promise<string>;
}

/** What a chat shows for a link. The page's tags and the picture's route both make it. */
export interface LinkPreview {
  path: string;
  title: string;
  description: string;
  caption: Caption;
  art: Art[];
}

/** A hash of all that the picture shows. */
export async function versionOf({ caption, art }: LinkPreview): Promise<string> {
  const shown = JSON.stringify([LOOK, caption, art.map(({ identity }) => identity)]);
  const hash = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(shown));
  return toHex(new Uint8Array(hash, 0, 16)).slice("0x".length);
}

export async function picturePathOf(preview: LinkPreview): Promise<string> {
  return `${preview.path}/share.png?v=${await versionOf(preview)}`;
}
