import type { ReactNode } from "react";
import { byRarity, formatChance, type PackCard, totalWeight } from "#lib/rewards/packs/odds.ts";

const CELL = "py-2 pl-4 text-right whitespace-nowrap tabular-nums";

export function OddsTable({ odds }: { odds: readonly PackCard[] }): ReactNode {
  const total = totalWeight(odds);
  return (
    // It scrolls, so the keyboard must reach it.
    <div role="group" aria-label="Odds" tabIndex={0} className="max-h-96 overflow-y-auto">
      <table className="w-full text-sm">
        <thead className="text-muted [&_th]:font-normal">
          <tr>
            <th className="w-full py-2 text-left">Card</th>
            <th className={CELL}>Level</th>
            <th className={CELL}>Each draw</th>
          </tr>
        </thead>
        <tbody>
          {odds.toSorted(byRarity).map(({ name, level, weight }, at) => (
            <tr key={at} className="border-t border-line">
              <td className="py-2">
                <bdi>{name || "Numbered card"}</bdi>
              </td>
              <td className={CELL}>{level}</td>
              <td className={CELL}>{formatChance(weight, total)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
