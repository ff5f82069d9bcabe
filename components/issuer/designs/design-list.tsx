"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { CardImage } from "#components/collection/cards/card-image.tsx";
import { chainClient } from "#components/chain/client.ts";
import { Button } from "#components/ui/button.tsx";
import { EmptyState } from "#components/ui/empty-state.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { Pager } from "#components/ui/pager.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { drawCard } from "#lib/collection/cards/draw-card.ts";
import { readDesign } from "#lib/collection/designs/read-design.ts";
import { labelOf, removeDesign } from "#lib/issuer/metadata/set-design.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import type { Design as ListedDesign, Page } from "#lib/site/index/types.ts";
import { useConsole, useRefusal } from "../console-context.tsx";
import { SettingButtons } from "../setting-buttons.tsx";
import type { OpenedDesign } from "./opened-design.ts";

interface DesignListProps {
  page: Page<ListedDesign> | undefined;
  onOpen: (opened: OpenedDesign) => void;
}

export function DesignList({ page, onOpen }: DesignListProps): ReactNode {
  return (
    <Panel title="Saved designs">
      {!page && (
        <Notice tone="warning">
          This list is unavailable, because the index is not answering. To edit or remove a design,
          type its name above.
        </Notice>
      )}
      {page?.items.length === 0 && (
        <EmptyState title="No designs yet">Every card is drawn from its name.</EmptyState>
      )}
      {page && page.items.length > 0 && (
        <ul className="grid grid-cols-1 gap-x-6 gap-y-5 md:grid-cols-2">
          {page.items.map((listed) => (
            <DesignTile key={listed.name} listed={listed} onOpen={onOpen} />
          ))}
        </ul>
      )}
      {page && <Pager page={page} />}
    </Panel>
  );
}

function DesignTile(props: Pick<DesignListProps, "onOpen"> & { listed: ListedDesign }): ReactNode {
  const { name, imageUrl, updatedAt } = props.listed;
  const { collection, settings } = useConsole();
  const { renderer, isFrozen } = settings;
  const mayEdit = useRefusal("owner") === undefined && !isFrozen;

  // Pictures are heavy, so they are read when they change and not with the rest of the page.
  const { data, error } = useQuery({
    queryKey: ["design-tile", collection, name, updatedAt, renderer],
    queryFn: async () => {
      const design = await readDesign(chainClient(), collection, name);
      const sketch = { name, level: 1, design, renderer };
      // A design stays editable even if the issuer's own renderer can't draw it.
      const picture = await drawCard(chainClient(), collection, sketch).catch(() => undefined);
      return { design, picture };
    },
    placeholderData: keepPreviousData,
  });

  return (
    <li className="grid grid-cols-[6rem_minmax(0,1fr)] items-start gap-4 text-sm">
      {data?.picture ? (
        <CardImage picture={data.picture} imageUrl={imageUrl} alt={`Design of ${labelOf(name)}`} />
      ) : (
        <div className="card-shape bg-sunken" />
      )}
      <div className="grid gap-1.5">
        <h3 className="font-medium">
          <bdi>{name || "Unnamed cards"}</bdi>
        </h3>
        {error && <p className="text-danger">{explainError(error)}</p>}
        <p dir="auto" className="line-clamp-2 text-muted empty:hidden">
          {data?.design.description}
        </p>
        <p dir="auto" className="line-clamp-2 text-muted empty:hidden">
          {data?.design.traits.map((trait) => `${trait.name}: ${trait.value}`).join(" · ")}
        </p>
        <div className="flex flex-wrap gap-1">
          <Button
            size="small"
            disabled={!data}
            aria-label={`${mayEdit ? "Edit" : "View"} ${labelOf(name)}`}
            onClick={() => data && props.onOpen({ name, design: data.design })}
          >
            {mayEdit ? "Edit" : "View"}
          </Button>
          {mayEdit && <SettingButtons setting={removeDesign(name)} />}
        </div>
      </div>
    </li>
  );
}
