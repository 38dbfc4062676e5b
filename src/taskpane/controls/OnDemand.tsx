import { Component, Suspense, type ReactNode } from "react";
import { Message } from "./Message";
import { SmallButton } from "./parts";

interface Props {
  children: ReactNode;
  onBack?: () => void;
}

/** Holds a part of the pane whose code is fetched when first shown. If that part fails, the rest of the pane stands. */
export class OnDemand extends Component<Props, { error?: Error }> {
  state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  render(): ReactNode {
    const { children, onBack } = this.props;
    if (!this.state.error) return <Suspense>{children}</Suspense>;
    return (
      <Message intent="error" actions={onBack && <SmallButton onClick={onBack}>Back</SmallButton>}>
        This part of the pane could not be shown. Check your connection, then reopen the workbook. (
        {this.state.error.message})
      </Message>
    );
  }
}
