/** A worker has a content security policy of its own, so no page needs to allow WebAssembly. */
import { prepareZXingModule, readBarcodes } from "zxing-wasm/reader";

/** The text is missing if the picture has no QR code. */
export type ScanAnswer = { text?: string } | "failed";

// Left alone, the library would fetch this from a CDN.
const wasm = new URL("zxing-wasm/reader/zxing_reader.wasm", import.meta.url);
const ready = prepareZXingModule({
  overrides: { locateFile: () => wasm.href },
  fireImmediately: true,
});

async function scan(picture: ImageData): Promise<ScanAnswer> {
  await ready;
  const [code] = await readBarcodes(picture, { formats: ["QRCode"], maxNumberOfSymbols: 1 });
  return { text: code?.text };
}

addEventListener("message", async ({ data, ports: [port] }: MessageEvent<ImageData>) => {
  port?.postMessage(await scan(data).catch((): ScanAnswer => "failed"));
});
