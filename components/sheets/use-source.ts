import { useState } from "react";
import type { Picture } from "#lib/collection/designs/design.ts";
import { pictureTypeOf } from "#lib/collection/designs/picture.ts";
import { scalePicture } from "#lib/collection/designs/scale-picture.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { pictureKey } from "#lib/sheets/collect-designs.ts";
import type { Parsed } from "#lib/sheets/parse-cells.ts";
import { quote } from "#lib/sheets/table.ts";
import type { Source } from "./sheet-session.ts";

interface Pictures {
  id: number;
  byName: ReadonlyMap<string, Parsed<Picture>>;
}

export interface SourceInput {
  source?: Source;
  pictures: Pictures;
  isScaling: boolean;
  problem?: string;
  /** A sheet, pictures, or both. Pictures add to those that came before. */
  addFiles: (files: File[]) => Promise<void>;
  setText: (text: string) => void;
}

export const NO_PICTURES: Pictures = { id: 0, byName: new Map() };

const SNIFFED_BYTES = 8192;
const PASTED = "Pasted cells";

let lastId = 0;

export function newSource(label: string, content: Source["content"]): Source {
  return { id: ++lastId, label, content };
}

async function isPicture(file: File): Promise<boolean> {
  if (file.type.startsWith("image/")) return true;
  try {
    return Boolean(pictureTypeOf(new Uint8Array(await file.slice(0, SNIFFED_BYTES).arrayBuffer())));
  } catch {
    return false;
  }
}

async function scale(file: File): Promise<Parsed<Picture>> {
  try {
    return { value: await scalePicture(file) };
  } catch (error) {
    return { problem: `The image ${quote(file.name)} can't be used. ${explainError(error)}` };
  }
}

/** The sheet that the issuer dropped, picked or pasted, and the pictures that came with it. */
export function useSource(): SourceInput {
  const [source, setSource] = useState<Source>();
  const [pictures, setPictures] = useState(NO_PICTURES);
  const [scaling, setScaling] = useState(0);
  const [problem, setProblem] = useState<string>();

  async function addPictures(files: File[]): Promise<void> {
    setScaling((count) => count + 1);
    const scaled = new Map<string, Parsed<Picture>>();
    for (const file of files) scaled.set(pictureKey(file.name), await scale(file));
    const id = ++lastId;
    setPictures(({ byName }) => ({ id, byName: new Map([...byName, ...scaled]) }));
    setScaling((count) => count - 1);
  }

  async function addFiles(files: File[]): Promise<void> {
    const arePictures = await Promise.all(files.map(isPicture));
    const images = files.filter((_, at) => arePictures[at]);
    const [sheet, another] = files.filter((_, at) => !arePictures[at]);
    if (sheet && another) {
      const names = `${quote(sheet.name)} and ${quote(another.name)}`;
      return setProblem(`Neither of ${names} is a picture. Add one sheet at a time.`);
    }
    setProblem(undefined);
    if (sheet) setSource(newSource(sheet.name, sheet));
    if (images.length > 0) await addPictures(images);
  }

  function setText(text: string): void {
    setProblem(undefined);
    setSource(text === "" ? undefined : newSource(PASTED, text));
  }

  return { source, pictures, isScaling: scaling > 0, problem, addFiles, setText };
}
