import { FluentProvider } from "@fluentui/react-components";
import { lazy, useState, type ReactElement } from "react";
import type { Solved } from "../report/solution";
import { OnDemand } from "./controls/OnDemand";
import { Screen } from "./controls/Screen";
import { useStyles } from "./controls/styles";
import { FormulaScreen } from "./FormulaScreen";
import { Home } from "./Home";
import { ChooseInputs } from "./inputs/ChooseInputs";
import { useWorkbook } from "./inputs/useWorkbook";
import { Notice } from "./jobs/Notice";
import type { Published } from "./jobs/publish";
import { useJobs } from "./jobs/useJobs";
import { PaneContext, type ScreenName } from "./paneContext";
import { useOfficeTheme } from "./theme";

const LinkScreen = lazy(() => import(/* webpackChunkName: "link" */ "./inputs/LinkScreen"));
const Questions = lazy(() => import(/* webpackChunkName: "questions" */ "./questions/Questions"));
const HelpScreen = lazy(() => import(/* webpackChunkName: "help" */ "./help/HelpScreen"));

export function App(): ReactElement {
  const styles = useStyles();
  const theme = useOfficeTheme();
  const workbook = useWorkbook();
  const jobs = useJobs();
  const [screen, setScreen] = useState<ScreenName>("home");
  const [solved, setSolved] = useState<Published<Solved>>();
  const open = (next: ScreenName): void => {
    jobs.dismiss();
    setScreen(next);
  };

  const screens: Record<ScreenName, ReactElement> = {
    home: <Home solved={solved} onSolved={setSolved} />,
    inputs: (
      <Screen title="Change inputs" onBack={() => open("home")}>
        <ChooseInputs />
      </Screen>
    ),
    link: <LinkScreen />,
    questions: <Questions />,
    formula: <FormulaScreen />,
    help: <HelpScreen />,
  };
  return (
    <FluentProvider theme={theme}>
      <PaneContext value={{ workbook, jobs, open }}>
        <main className={styles.page}>
          <OnDemand key={screen} onBack={() => open("home")}>
            {screens[screen]}
          </OnDemand>
          <Notice />
        </main>
      </PaneContext>
    </FluentProvider>
  );
}
