/** Loaded before the command, to say as it ends how much memory it needed at most. */
process.on("exit", () =>
  console.error(`peak ${Math.ceil(process.resourceUsage().maxRSS / 1024)} MB`),
);
