import loadHighs from "highs";
import { finish } from "../../src/analysis/work";
import { planByDate } from "../../src/dated/planByDate";
import { planTogether } from "../../src/dated/together/planTogether";
import { dayText } from "../../src/inputs/dated/calendarWords";
import { checkedDated } from "../../src/library/checkedDated";
import { answerTask } from "../../src/worker/answerTask";

/** The plan as the sheets get it, from the library's arguments. It starts on 1 January 2026 unless told otherwise. */
export function planned(products, shared = {}) {
  const plan = finish(planByDate(checkedDated([products].flat(), { "start date": "2026-01-01", ...shared })));
  return { ...plan, first: plan.products[0] as any, day: (day) => dayText(plan.horizon, day) }; // eslint-disable-line @typescript-eslint/no-explicit-any
}

export const rounded = (figures) => figures.map((figure) => Math.round(figure * 1e6) / 1e6 + 0);

let loading;

/** The real HiGHS, on this thread. Nothing can interrupt it, so it suits programmes that are solved at once. */
export const inProcessHost = {
  startThread(onReply) {
    const loaded = (loading ??= loadHighs());
    loaded.then(() => onReply({ kind: "ready" }));
    return { post: (task) => void loaded.then((highs) => answerTask(highs, task, onReply)), terminate() {} };
  },
  run: async (work) => finish(work),
  after: () => () => {},
};

/** As `planned`, but together. */
export const plannedTogether = (products, shared = {}, options = {}, host = inProcessHost) =>
  planTogether(checkedDated(products, { "start date": "2026-01-01", ...shared }), host, options);
