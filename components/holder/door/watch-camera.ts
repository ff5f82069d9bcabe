import { pause } from "#lib/base/pause.ts";
import { UserError } from "#lib/base/user-error.ts";
import { readFrame, startScanner } from "./read-code.ts";

const BETWEEN_FRAMES_MS = 60;
/** A code that stays in sight is one visit. After so long out of sight, it is another. */
const GONE_MS = 2500;

const SENTENCES: Record<string, string> = {
  NotAllowedError: "The camera is blocked. Allow it in this site's settings, and try again.",
  NotFoundError: "This device has no camera. Paste the pass, or read it from a picture.",
  NotReadableError: "Another app is using the camera. Close that, and try again.",
};

/** Why no camera can work on this page, if that is plain before asking for one. */
export function findCameraObstacle(): string | undefined {
  if (!isSecureContext) return "A camera needs HTTPS. Open this page at its https:// address.";
  if (!navigator.mediaDevices) return "This browser has no camera. Use Safari, Chrome or Firefox.";
}

function openCamera(): Promise<MediaStream> {
  const video = { facingMode: "environment", width: 1280, height: 960 };
  return navigator.mediaDevices.getUserMedia({ video }).catch((cause: Error) => {
    throw new UserError(SENTENCES[cause.name] ?? "The camera didn't start. Try again.", { cause });
  });
}

/** Shows the camera in `video`, and hands on each code that comes into sight, until the signal. */
export async function watchCamera(
  video: HTMLVideoElement,
  onCode: (text: string) => Promise<void>,
  signal: AbortSignal,
): Promise<void> {
  startScanner();
  const stream = await openCamera();
  try {
    signal.throwIfAborted();
    video.srcObject = stream;
    await video.play();
    let last: { text: string; missingSince?: number } | undefined;
    // A phone that is locked may take the camera away.
    while (stream.active) {
      const text = document.hidden ? undefined : await readFrame(video);
      signal.throwIfAborted();
      if (text !== undefined) {
        if (text !== last?.text) await onCode(text);
        last = { text };
      } else if (last && performance.now() - (last.missingSince ??= performance.now()) > GONE_MS) {
        last = undefined;
      }
      await pause(BETWEEN_FRAMES_MS, signal);
    }
    throw new UserError("The camera has stopped. Start it again.");
  } finally {
    for (const track of stream.getTracks()) track.stop();
  }
}
