/** Loaded before the command, to say as it ends how much memory it needed at most. */
import { peakMegabytes } from "../peak-memory.ts";

process.on("exit", () => console.error(`peak ${Math.ceil(peakMegabytes())} MB`));
