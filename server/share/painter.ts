import { type ChildProcess, fork } from "node:child_process";
import { join } from "node:path";
import { IS_CHECKOUT, ROOT } from "#runtime/process/installation.ts";
import type { Answer } from "./painter/main.ts";
import type { Poster } from "./painter/poster.ts";

const PROGRAM = join(
  ROOT,
  IS_CHECKOUT ? "server/share/painter/main.ts" : "dist/server/share/painter/main.js",
);

/** 256 MB for the rasteriser, in pages of 64 kB, and as much for JavaScript. */
const MEMORY_LIMITS = ["--wasm-max-mem-pages=4096", "--max-old-space-size=256"];
/** Far more than a card takes, since on a busy machine a miss would cost it its own art. */
const TIME_LIMIT_MS = 30_000;
const IDLE_MS = 60_000;

export class PaintError extends Error {
  override name = "PaintError";
}

/**
 * Paints posters one at a time, in a process that it starts when needed. An issuer's SVG may ask
 * for any time and memory, and only a process can be held to a limit on both.
 */
export class Painter {
  readonly #timeLimitMs: number;
  #process: ChildProcess | undefined;
  #idle: NodeJS.Timeout | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(timeLimitMs = TIME_LIMIT_MS) {
    this.#timeLimitMs = timeLimitMs;
  }

  /** A PNG, in base64. */
  paint(poster: Poster): Promise<string> {
    const painted = this.#queue.then(() => this.#paintNow(poster));
    this.#queue = painted.catch(() => undefined);
    return painted;
  }

  stop(): void {
    this.#process?.kill("SIGKILL");
    this.#process = undefined;
  }

  async #paintNow(poster: Poster): Promise<string> {
    clearTimeout(this.#idle);
    const answer = await this.#ask((this.#process ??= this.#start()), poster);
    if ("problem" in answer) {
      // WebAssembly that was stopped midway can't be used again.
      this.stop();
      throw new PaintError(answer.problem);
    }
    this.#idle = setTimeout(() => this.stop(), IDLE_MS).unref();
    return answer.png;
  }

  #start(): ChildProcess {
    const child = fork(PROGRAM, {
      execArgv: MEMORY_LIMITS,
      // The app's variables hold the endpoint's URL and the fee payer's key.
      env: { NODE_ENV: "production" },
      stdio: ["ignore", "ignore", "inherit", "ipc"],
    });
    const forget = (): void => {
      if (this.#process === child) this.#process = undefined;
    };
    return child.on("exit", forget).on("error", forget);
  }

  #ask(child: ChildProcess, poster: Poster): Promise<Answer> {
    return new Promise((resolve) => {
      const end = (answer: Answer): void => {
        clearTimeout(timer);
        child.off("message", end).off("exit", onExit).off("error", onExit);
        resolve(answer);
      };
      const onExit = (): void => end({ problem: "The painter's process ended." });
      const timer = setTimeout(end, this.#timeLimitMs, { problem: "It took too long to draw." });
      child.on("message", end).on("exit", onExit).on("error", onExit).send(poster);
    });
  }
}
