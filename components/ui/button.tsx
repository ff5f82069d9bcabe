import type { ComponentProps, ReactNode } from "react";
import { Link } from "./link.tsx";

const VARIANTS = {
  primary: "bg-accent text-on-accent hover:brightness-110",
  secondary: "border border-edge bg-surface hover:bg-sunken",
  quiet: "text-muted hover:bg-sunken hover:text-ink",
  danger: "border border-danger text-danger hover:bg-danger/10",
};

const SIZES = { normal: "min-h-11 px-4", small: "min-h-9 px-3" };

interface Look {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  className?: string;
}

export function buttonClass({ variant = "secondary", size = "normal", className }: Look): string {
  const base =
    "inline-flex max-w-full shrink-0 items-center justify-center gap-2 rounded-lg text-sm font-medium " +
    "disabled:opacity-50 [&>svg]:size-4 [&>svg]:shrink-0";
  return [base, VARIANTS[variant], SIZES[size], className].filter(Boolean).join(" ");
}

export function Button(props: Look & ComponentProps<"button">): ReactNode {
  const { variant, size, className, ...button } = props;
  return <button type="button" className={buttonClass({ variant, size, className })} {...button} />;
}

export function ButtonLink(props: Look & ComponentProps<typeof Link>): ReactNode {
  const { variant, size, className, ...link } = props;
  return <Link className={buttonClass({ variant, size, className })} {...link} />;
}
