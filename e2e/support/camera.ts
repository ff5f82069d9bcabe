/** Chromium's fake camera, which plays a file. It opens the file each time that a page starts it. */
import { rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import sharp from "sharp";
import config from "../../playwright.config.ts";

const FILM = join(tmpdir(), `keepsake-camera-${process.pid}.y4m`);
const [WIDTH, HEIGHT] = [640, 480];

const { launchOptions } = config.use;

/** For `test.use`. */
export const WITH_CAMERA = {
  launchOptions: {
    ...launchOptions,
    args: [
      ...launchOptions.args,
      "--use-fake-ui-for-media-stream",
      "--use-fake-device-for-media-stream",
      `--use-file-for-fake-video-capture=${FILM}`,
    ],
  },
};

/** Films a picture as a poor camera sees a phone in a hand: small, askew, soft and dim. */
export async function holdUp(picture: Buffer): Promise<void> {
  const background = "#555";
  const askew = await sharp(picture).resize(340).rotate(9, { background }).toBuffer();
  const scene = await sharp({ create: { width: WIDTH, height: HEIGHT, channels: 3, background } })
    .composite([{ input: askew }])
    .png()
    .toBuffer();
  const light = await sharp(scene).blur(0.7).linear(0.6, 40).extractChannel(0).raw().toBuffer();
  const noColour = Buffer.alloc((WIDTH * HEIGHT) / 2, 128);
  const header = `YUV4MPEG2 W${WIDTH} H${HEIGHT} F10:1 Ip A1:1 C420jpeg\nFRAME\n`;
  await writeFile(FILM, [header, light, noColour]);
}

export function removeFilm(): Promise<void> {
  return rm(FILM, { force: true });
}
