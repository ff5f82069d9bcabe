import { z } from "zod";

export const DEFAULT_ROOM_SIZE = 200;

const gateSettingsSchema = z.object({
  /** How many members may share one address. Every limit is in proportion to it. */
  roomSize: z.int().positive().default(DEFAULT_ROOM_SIZE),
  /** The addresses and subnets whose `X-Forwarded-For` is believed. */
  trustedProxies: z.array(z.string()).default([]),
});

export type GateSettings = z.output<typeof gateSettingsSchema>;

const VARIABLE = "KEEPSAKE_GATE";

export function gateEnvironment(settings: Partial<GateSettings> = {}): Record<string, string> {
  return { [VARIABLE]: JSON.stringify(settings) };
}

export function readGateSettings(): GateSettings {
  return gateSettingsSchema.parse(JSON.parse(process.env[VARIABLE] ?? "{}"));
}
