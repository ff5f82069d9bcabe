import { COLLECTION_LIMITS } from "#lib/base/limits.ts";
import {
  type Design,
  NO_PICTURE,
  type Picture,
  type Trait,
} from "#lib/collection/designs/design.ts";
import { parseImageUrl, parseTraits } from "#lib/collection/designs/parse-design.ts";
import { hasCameraData } from "#lib/collection/designs/picture.ts";
import { UserError } from "#lib/base/user-error.ts";
import { type Column, columnFor } from "./columns/column.ts";
import { traitOf } from "./headings.ts";
import { findOddity, type Parsed, parseText } from "./parse-cells.ts";
import { cellOf } from "./read-row.ts";
import { quote, type TableRecord } from "./table.ts";

export interface SheetDesign extends Design {
  name: string;
  /** The URL or file name, as the sheet has it. */
  image: string;
}

/** Looks among the pictures that came with the sheet, by a name from `pictureKey`. */
export type FindPicture = (key: string) => Parsed<Picture> | undefined;

/** What a row says of its card's design. */
interface Typed {
  description: string;
  image: string;
  traits: Trait[];
}

const URL_SCHEME = /^[a-z][a-z\d+.-]+:/i;

/** Pictures are matched by file name alone, whatever the folder, letter case or accent form. */
export function pictureKey(path: string): string {
  const start = Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1;
  return path.slice(start).normalize().toLowerCase();
}

/** Runs one of the design parsers, which throw, and names the value in its problem. */
export function attempt<T>(subject: string, parse: () => T): Parsed<T> {
  try {
    return { value: parse() };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { problem: `${subject} can't be used. ${error.message}` };
  }
}

function readImage(
  image: string,
  findPicture?: FindPicture,
): Parsed<Picture & { imageUrl: string }> {
  if (image === "" || URL_SCHEME.test(image)) {
    const parse = () => ({ ...NO_PICTURE, imageUrl: parseImageUrl(image) });
    return attempt(`The image ${quote(image)}`, parse);
  }
  const { value, problem } = findPicture?.(pictureKey(image)) ?? {};
  if (value) return { value: { ...value, imageUrl: "" } };
  return {
    problem:
      problem ??
      `No picture ${quote(image)} came with the sheet. Add that file, or give an https, ipfs or ar URL.`,
  };
}

function parseDesign(name: string, typed: Typed, findPicture?: FindPicture): Parsed<SheetDesign> {
  const { description, image } = typed;
  const { descriptionBytes, traitValueBytes } = COLLECTION_LIMITS;
  const art = readImage(image, findPicture);
  const texts = [
    parseText(description, "description", descriptionBytes),
    ...typed.traits.map(({ value }) => parseText(value, "trait", traitValueBytes)),
  ];
  const problems = [...texts, art].flatMap(({ problem }) => problem ?? []);
  if (problems.length > 0 || !art.value) return { problem: problems.join(" ") };

  const parse = () => ({
    name,
    description,
    image,
    ...art.value,
    traits: parseTraits(typed.traits),
  });
  return attempt("The traits", parse);
}

function warningsOf(design: SheetDesign): string[] {
  const cameraData =
    `The image ${quote(design.image)} has camera data, which may tell where it was taken, ` +
    "and would be public for good. Save it without that data.";
  const webp =
    `The image ${quote(design.image)} is a WebP, which many wallets and marketplaces leave blank in ` +
    "the card's thumbnail. Save it as a JPEG or PNG, or mint from the console, which converts it.";
  return [
    findOddity(design.description, "description"),
    ...design.traits.map(({ value }) => findOddity(value, "trait")),
    hasCameraData(design) ? cameraData : undefined,
    design.pictureType === "image/webp" ? webp : undefined,
  ].filter((warning) => warning !== undefined);
}

function showTraits({ traits }: Typed): string {
  return traits.map(({ name, value }) => `${name}: ${value}`).join(", ");
}

function findDifference(first: Typed, other: Typed): string | undefined {
  const parts = [
    ["description", first.description, other.description],
    ["image", first.image, other.image],
    ["traits", showTraits(first), showTraits(other)],
  ] as const;
  const [what, was, is] = parts.find(([, was, is]) => was !== is) ?? [];
  return what && `its ${what} ${quote(was)} there, but ${quote(is)} here`;
}

/** Gathers a design for each name. A row with its design cells empty shares its name's design. */
export class DesignCollector {
  readonly #found = new Map<string, { line: number; typed: Typed; design: SheetDesign }>();
  readonly #description?: Column;
  readonly #image?: Column;
  readonly #traits: Column[];
  readonly #findPicture?: FindPicture;

  constructor(columns: Column[], findPicture?: FindPicture) {
    this.#description = columnFor(columns, "description");
    this.#image = columnFor(columns, "image");
    this.#traits = columns.filter(({ role }) => role === "trait");
    this.#findPicture = findPicture;
  }

  /** Gives the row's warnings, or its problem. */
  add(record: TableRecord, name: string): Parsed<string[]> {
    const typed = this.#read(record);
    const { description, image, traits } = typed;
    if (!description && !image && traits.length === 0) return { value: [] };

    const earlier = this.#found.get(name);
    if (earlier) {
      const difference = findDifference(earlier.typed, typed);
      if (!difference) return { value: [] };
      return {
        problem:
          `${quote(name)} has another design on line ${earlier.line}: ${difference}. ` +
          "Cards of one name share one design, so make the rows agree, or change a name.",
      };
    }

    const { value: design, problem } = parseDesign(name, typed, this.#findPicture);
    if (!design) return { problem };
    this.#found.set(name, { line: record.line, typed, design });
    return { value: warningsOf(design) };
  }

  list(): SheetDesign[] {
    return [...this.#found.values()].map(({ design }) => design);
  }

  #read(record: TableRecord): Typed {
    const traits = this.#traits.flatMap((column) => {
      const value = cellOf(record, column);
      return value ? { name: traitOf(column.heading) ?? column.heading, value } : [];
    });
    const description = cellOf(record, this.#description);
    return { description, image: cellOf(record, this.#image), traits };
  }
}
