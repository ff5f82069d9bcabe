/** What happens on one day of the demo's year. People are demo accounts, counted from 1. */
export type Happening = { daysAgo: number } & (
  | { mint: Record<string, number> }
  | { send: string; to: number }
  | { promote: string; level: number }
);

export const DEMO_COLLECTION = { name: "Harbour Lights Club", symbol: "LIGHT" };
export const DEMO_DAYS = 366;

/** A year in the life of a club. No two cards share a name, so a name picks out a card. */
export const story: Happening[] = [
  { daysAgo: 365, mint: { Lighthouse: 1, "North Star": 2, Compass: 3, Anchor: 4, Albatross: 5 } },
  { daysAgo: 340, mint: { "First Regatta": 2, "Harbour Master": 1, Sextant: 6 } },
  { daysAgo: 312, mint: { Kingfisher: 3, "Spring Tide": 4, Nautilus: 2 } },
  { daysAgo: 290, send: "Compass", to: 2 },
  { daysAgo: 275, promote: "Lighthouse", level: 2 },
  { daysAgo: 260, mint: { "Trade Wind": 5, 灯台: 3, "Sea Glass": 1, Halcyon: 6 } },
  { daysAgo: 231, send: "Anchor", to: 1 },
  { daysAgo: 214, mint: { "Midsummer Night Sail": 4, Étoile: 2, Driftwood: 5 } },
  { daysAgo: 185, promote: "Lighthouse", level: 4 },
  { daysAgo: 184, promote: "North Star", level: 3 },
  { daysAgo: 170, mint: { Aurora: 3, "Salt & Cedar": 1, Mistral: 6, 등대: 4 } },
  { daysAgo: 142, send: "Compass", to: 5 },
  { daysAgo: 128, promote: "Kingfisher", level: 2 },
  { daysAgo: 120, mint: { "Harvest Moon": 2, Petrel: 5, "The Long Way Home": 3 } },
  { daysAgo: 96, send: "Sea Glass", to: 4 },
  { daysAgo: 90, promote: "Albatross", level: 5 },
  { daysAgo: 75, mint: { "Whale Song 🐋": 6, Lantern: 1, Meridian: 4 } },
  { daysAgo: 61, promote: "First Regatta", level: 3 },
  { daysAgo: 48, send: "Petrel", to: 2 },
  { daysAgo: 33, mint: { "Winter Harbour": 5, Beacon: 3, Corsair: 2, Sirocco: 1 } },
  { daysAgo: 21, promote: "Lighthouse", level: 10 },
  { daysAgo: 20, promote: "Aurora", level: 2 },
  { daysAgo: 12, send: "Mistral", to: 3 },
  { daysAgo: 6, mint: { "Morning Watch": 4, Tern: 6, "New Moon": 2 } },
  { daysAgo: 1, mint: { "Maiden Voyage": 1 } },
];
