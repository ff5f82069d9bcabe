"use client";

import { Component, type ComponentType, lazy, type ReactNode, Suspense } from "react";

interface OnDemandProps<Props> {
  load: () => Promise<ComponentType<Props>>;
  props: Props;
  /** It failed to load, or threw. It shows nothing from then on. */
  onCrash: () => void;
}

/** A part whose code is fetched when it is first shown, and whose crash spares the page. */
export class OnDemand<Props extends object> extends Component<OnDemandProps<Props>> {
  override state = { hasCrashed: false };
  // One for each mount, since `lazy` would remember a failure for good.
  readonly #Part: ComponentType<Props> = lazy(async () => ({ default: await this.props.load() }));

  static getDerivedStateFromError(): { hasCrashed: boolean } {
    return { hasCrashed: true };
  }

  override componentDidCatch(): void {
    this.props.onCrash();
  }

  override render(): ReactNode {
    const Part = this.#Part;
    return <Suspense>{!this.state.hasCrashed && <Part {...this.props.props} />}</Suspense>;
  }
}
