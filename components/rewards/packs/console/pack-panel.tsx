"use client";

import type { ReactNode } from "react";
import { Link } from "#components/ui/link.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { countOf, formatNumber } from "#lib/base/format/count.ts";
import type { CountedPack } from "#lib/rewards/packs/read-packs.ts";
import type { Sale } from "#lib/rewards/packs/sale.ts";
import { packPath } from "#lib/site/paths.ts";
import { Wrapper, wrapperUrl } from "../wrapper.tsx";
import { GiveToListForm, GiveToOneForm } from "./give-forms.tsx";
import { CloseSaleForm, StartSaleForm } from "./sale-form.tsx";

function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <details className="border-t border-line">
      <summary className="py-3 text-sm font-medium">{title}</summary>
      <div className="pb-4">{children}</div>
    </details>
  );
}

export function PackPanel({ pack, sale }: { pack: CountedPack; sale?: Sale }): ReactNode {
  const { collection, id, name, cardsPerPack, issued, opened } = pack;
  return (
    <Panel title={name}>
      <div className="grid grid-cols-1 items-start gap-6 sm:grid-cols-[7rem_minmax(0,1fr)]">
        <Wrapper src={wrapperUrl(pack)} className="max-w-28" />
        <div>
          <p className="pb-4 text-sm text-muted">
            {countOf(cardsPerPack, "card")} each · {formatNumber(issued - opened)} sealed ·{" "}
            {formatNumber(opened)} opened ·{" "}
            <Link href={packPath(collection, id)} className="link">
              Its page and odds
            </Link>
          </p>
          <Section title="Give to one address">
            <GiveToOneForm pack={pack} />
          </Section>
          <Section title="Give to a list">
            <GiveToListForm pack={pack} />
          </Section>
          <Section title={sale ? `Sale: ${formatNumber(sale.sold)} sold` : "Put on sale"}>
            {sale ? <CloseSaleForm pack={pack} sale={sale} /> : <StartSaleForm pack={pack} />}
          </Section>
        </div>
      </div>
    </Panel>
  );
}
