import { encode } from "uqr";

export interface QrDrawing {
  viewBox: string;
  /** An SVG path, to be stroked in black on white. */
  strokes: string;
}

/** One stroke for each run of dark modules: a fraction of the size of a square for each. */
export function drawQrCode(text: string, ecc: "L" | "M"): QrDrawing {
  const { data, size } = encode(text, { ecc, border: 4 });
  const strokes = data.flatMap((row, y) =>
    [...row.map(Number).join("").matchAll(/1+/g)].map(
      (run) => `M${run.index} ${y}h${run[0].length}`,
    ),
  );
  return { viewBox: `0 -.5 ${size} ${size}`, strokes: strokes.join("") };
}
