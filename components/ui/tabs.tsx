"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { Link } from "./link.tsx";

export interface Tab {
  label: string;
  href: string;
}

const LOOKS = {
  underlined: {
    list: "gap-x-6 border-b border-line",
    tab: "-mb-px border-b-2 border-transparent py-3 aria-[current]:border-accent",
  },
  menu: {
    list: "gap-1 lg:flex-col",
    tab: "rounded-lg px-3 py-2 aria-[current]:bg-sunken",
  },
};

interface TabsProps {
  label: string;
  tabs: Tab[];
  look?: keyof typeof LOOKS;
}

/** Links between sibling pages. The longest one that leads to this page is marked as current. */
export function Tabs({ label, tabs, look = "underlined" }: TabsProps): ReactNode {
  const path = usePathname().toLowerCase();
  const [current] = tabs
    .filter(({ href }) => path.startsWith(href.toLowerCase()))
    .sort((a, b) => b.href.length - a.href.length);

  return (
    <nav aria-label={label} className={`flex flex-wrap print:hidden ${LOOKS[look].list}`}>
      {tabs.map((tab) => (
        <Link
          key={tab.href}
          href={tab.href}
          aria-current={tab === current ? "page" : undefined}
          className={`text-sm font-medium text-muted hover:text-ink aria-[current]:text-ink ${LOOKS[look].tab}`}
        >
          {tab.label}
        </Link>
      ))}
    </nav>
  );
}
