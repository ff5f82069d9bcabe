import { readdirSync, readFileSync } from "node:fs";
import { cp } from "node:fs/promises";
import { join } from "node:path";
import type { Address } from "viem";

/** What a release was left holding. Demo account 1 is the issuer. */
export interface Club {
  collection: Address;
  /** The path and fragment of an unused claim link. */
  link: string;
  /** The cards of `members.csv`, and how many of them were minted before the run was cut off. */
  sheet: { cards: number; minted: number };
  /** The path and fragment of an unused invitation, which is also in `links.csv`. Not in v1. */
  invitation?: string;
  /** A kind of pack, of which demo account 2 has one. Not in v1. */
  packId?: number;
}

export interface Answer {
  status: number;
  type: string;
  /** Parsed if it is JSON. Left out for a page or an icon, which may change. */
  body?: unknown;
}

/** All that other programs may rely on. */
export interface Interfaces {
  /** Each command's flags and variables. */
  flags: Record<string, string[]>;
  /** The fields that each command prints with `--json`. */
  results: Record<string, string[]>;
  /** Each ABI's functions and events, one to a line. */
  contracts: Record<string, string[]>;
}

export interface Release {
  name: string;
  folder: string;
  commit: string;
  club: Club;
  interfaces: Interfaces;
  /** By path. */
  answers: Record<string, Answer>;
}

/** These need only a collection, and change nothing. */
export const READING_COMMANDS = ["snapshot", "drops list", "levels show"];

export const RELEASES_FOLDER = import.meta.dirname;

export function readRelease(name: string): Release {
  const folder = join(RELEASES_FOLDER, name);
  return { name, folder, ...JSON.parse(readFileSync(join(folder, "release.json"), "utf8")) };
}

export function readReleases(): Release[] {
  const names = readdirSync(RELEASES_FOLDER).filter((name) => /^v\d+$/.test(name));
  return names.map(readRelease);
}

/** A start changes its data folder, so tests run on a copy. */
export function copyDataFolder({ folder }: Release, dataDir: string): Promise<void> {
  return cp(join(folder, "data"), dataDir, { recursive: true });
}
