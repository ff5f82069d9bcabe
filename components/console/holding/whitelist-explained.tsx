import type { ReactNode } from "react";
import { Fact, Facts } from "#components/ui/facts.tsx";
import { Panel } from "#components/ui/panel.tsx";

export function WhitelistExplained(): ReactNode {
  return (
    <Panel
      title="What it means for holders"
      intro="Say that you have whitelisted the club's vault."
    >
      <Facts>
        <Fact label="Ana sends her card to the vault">
          She stays its holder. Her clock runs on, and the card counts for her rewards.
        </Fact>
        <Fact label="The vault sends it back to Ana">She has lost no time.</Fact>
        <Fact label="The vault sends it to Ben instead">
          Ben owns the card, but the clock is still Ana’s, so it counts for nobody until Ben presses
          “Start my clock” on its page.
        </Fact>
        <Fact label="You take the vault off the list">
          Cards still in it count for nobody. Ana’s counts again, with all its time, once she has it
          back.
        </Fact>
        <Fact label="You mint a card to the vault">The vault itself is the holder.</Fact>
      </Facts>
    </Panel>
  );
}
