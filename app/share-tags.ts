import type { Metadata } from "next";
import { headers } from "next/headers";
import { type LinkPreview, PICTURE_SIZE, picturePathOf } from "#lib/holder/sharing/link-preview.ts";
import { originOf } from "#lib/site/origin.ts";
import { siteSettings } from "#lib/site/server.ts";

const MAX_DESCRIPTION = 200;

function shorten(text: string): string {
  const line = text.replace(/\s+/g, " ").trim();
  if (line.length <= MAX_DESCRIPTION) return line;
  const end = new Intl.Segmenter().segment(line).containing(MAX_DESCRIPTION - 1)?.index;
  return `${line.slice(0, end).trimEnd()}…`;
}

/**
 * A page's title and description, with the Open Graph and Twitter tags that chats read. There is no
 * `og:url`: some chats would open that in place of the link, and lose the secret of a claim link.
 */
export async function shareTags(preview: LinkPreview): Promise<Metadata> {
  const { title } = preview;
  const description = shorten(preview.description);
  const origin = siteSettings().siteUrl ?? originOf(await headers());
  const url = origin && new URL(await picturePathOf(preview), origin).href;
  const images = url ? [{ url, alt: title, type: "image/png", ...PICTURE_SIZE }] : [];
  return {
    title,
    description,
    openGraph: { type: "website", siteName: "Keepsake", title, description, images },
    twitter: { card: "summary_large_image", title, description, images },
  };
}
