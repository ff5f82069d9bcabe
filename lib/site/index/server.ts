import { readSiteSettings } from "../settings.ts";
import { createIndexClient, type IndexClient } from "./client.ts";

let client: IndexClient | undefined;

/** This site's index, for pages and routes. It holds only the collections that the site shows. */
export function serverIndex(): IndexClient {
  return (client ??= createIndexClient(readSiteSettings().indexUrl));
}
