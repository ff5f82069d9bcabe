import { UserError } from "#lib/base/user-error.ts";
import type { ScanAnswer } from "./scan-worker.ts";

/** A photograph is scaled down to this, which leaves the densest pass several pixels a module. */
const MOST_PIXELS = 2000;

let worker: Worker | undefined;
let canvas: HTMLCanvasElement | undefined;

/** Fetches the scanner, unless it is there. */
export function startScanner(): Worker {
  if (worker) return worker;
  worker = new Worker(new URL("./scan-worker.ts", import.meta.url), { type: "module" });
  worker.addEventListener("error", stopScanner);
  return worker;
}

function stopScanner(): void {
  worker?.terminate();
  worker = undefined;
}

function pixelsOf(source: CanvasImageSource, width: number, height: number): ImageData {
  const scale = Math.min(1, MOST_PIXELS / Math.max(width, height));
  canvas ??= document.createElement("canvas");
  Object.assign(canvas, { width: Math.ceil(width * scale), height: Math.ceil(height * scale) });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new UserError("This browser can't read pictures. Paste the pass instead.");
  context.drawImage(source, 0, 0, canvas.width, canvas.height);
  return context.getImageData(0, 0, canvas.width, canvas.height);
}

async function scan(pixels: ImageData): Promise<string | undefined> {
  const scanner = startScanner();
  const { port1, port2 } = new MessageChannel();
  const done = new AbortController();
  const answer = await new Promise<ScanAnswer>((resolve) => {
    port1.onmessage = ({ data }) => resolve(data);
    scanner.addEventListener("error", () => resolve("failed"), { signal: done.signal });
    scanner.postMessage(pixels, [port2, pixels.data.buffer]);
  });
  done.abort();
  port1.close();
  if (answer !== "failed") return answer.text;
  stopScanner();
  throw new UserError("The scanner could not be loaded. Check the connection, and try again.");
}

/** The text of the QR code that the camera sees now, if it sees one. */
export async function readFrame(video: HTMLVideoElement): Promise<string | undefined> {
  const { videoWidth, videoHeight } = video;
  return videoWidth > 0 ? scan(pixelsOf(video, videoWidth, videoHeight)) : undefined;
}

export async function readPicture(file: Blob): Promise<string> {
  const picture = await createImageBitmap(file).catch(() => {
    throw new UserError("This file is not a picture that the browser can open.");
  });
  const pixels = pixelsOf(picture, picture.width, picture.height);
  picture.close();
  const text = await scan(pixels);
  if (text === undefined) throw new UserError("No QR code can be made out in this picture.");
  return text;
}
