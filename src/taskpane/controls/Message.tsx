import { MessageBar, MessageBarActions, MessageBarBody, type MessageBarIntent } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

interface Props {
  intent: MessageBarIntent;
  children: ReactNode;
  actions?: ReactNode;
}

export function Message({ intent, children, actions }: Props): ReactElement {
  return (
    <MessageBar intent={intent} layout="multiline" role={intent === "error" ? "alert" : "status"}>
      <MessageBarBody>{children}</MessageBarBody>
      {actions && <MessageBarActions style={{ flexWrap: "wrap", rowGap: 6 }}>{actions}</MessageBarActions>}
    </MessageBar>
  );
}
