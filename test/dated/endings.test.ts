// How a search ends. Each host here is the real HiGHS, but for what it does at a chosen task.
import { inProcessHost, plannedTogether } from "./support";

const made = (name, demand) => ({ name, "demand by period": demand, tau1: 10, K: 50, h: 12, P: 1200, line: "Press" });
/** The separate plans and the rules of thumb all overload the line in the second month. */
const OVERLOADED = [made("Lid", [10, 90]), made("Cap", [10, 80])];
/** The separate plans can be placed, but each pays for a delivery. */
const CHARGED = [
  [100, 100],
  [0, 100],
].map((demand) => ({ "demand by period": demand, tau1: 1, K: 50, h: 12, "shared order cost": 120 }));

/** `act` is called in place of solving, with a way to reply and one to make the timer go off. */
function hostThat(act, { isReady = true } = {}) {
  const state = { threads: 0, timers: 0, timeUp: undefined };
  const host = {
    ...inProcessHost,
    startThread(reply) {
      state.threads++;
      setImmediate(() => (isReady ? reply({ kind: "ready" }) : act(reply, state)));
      return { post: (task) => setImmediate(() => act(reply, state, task)), terminate: () => state.threads-- };
    },
    after(_, timeUp) {
      Object.assign(state, { timeUp, timers: 1 });
      return () => state.timers--;
    },
  };
  return { host, state };
}

async function ended(products, act, options = {}, settings = {}) {
  const { host, state } = hostThat(act, settings);
  const plan = await plannedTogether(products, {}, options, host);
  expect(state).toMatchObject({ threads: 0, timers: 0 });
  return plan;
}

const hang = (_, { timeUp }) => timeUp();
const fail = (reply) => reply({ kind: "failed", reason: "It broke." });

test("time that runs out with no plan is not called a conflict", async () => {
  const { status, orders, together } = await ended(OVERLOADED, hang);
  expect([status, together.ending, orders, together.shortages]).toEqual(["none found", "time ran out", [], []]);
  expect(together.message).toContain("There may still be one.");
  expect(together.message).toContain("In Feb 2026, the 2 products on Press need 170% of the line's time.");
});

test("time that runs out with a plan gives it as feasible, above its bound", async () => {
  const { status, cost, together } = await ended(CHARGED, hang);
  expect(status).toBe("feasible");
  expect(together.gap).toBeCloseTo((cost - together.costBound) / together.changeable);
  expect(together.gap).toBeGreaterThan(0.01);
});

test.each([true, false])("a solver that fails, once ready or not (%s), leaves the separate plans", async (isReady) => {
  const { status, products, overruns, together } = await ended(OVERLOADED, fail, {}, { isReady });
  expect([status, products[0].made]).toEqual(["none found", [10, 90]]);
  expect(together).toMatchObject({ fellBack: true, failure: "It broke." });
  expect(overruns).toEqual(["In Feb 2026, the 2 products on Press need 170% of the line's time."]);
});

test("a solver that fails beside a group that can have no plan leaves a bound that is a number", async () => {
  const { cost, together } = await ended([made("Lid", [500]), made("Cap", [1])], fail);
  expect(together.costBound).toBeLessThanOrEqual(cost);
});

test("a solver that fails leaves a plan that already keeps the limits", async () => {
  const { status, together } = await ended(CHARGED, fail);
  expect([status, together.fellBack, together.failure]).toEqual(["feasible", false, "It broke."]);
});

test.each([true, false])("Stop ends the search, whether or not HiGHS has loaded (%s)", async (isReady) => {
  const stopper = new AbortController();
  const { status, together } = await ended(CHARGED, () => stopper.abort(), { stop: stopper.signal }, { isReady });
  expect([status, together.ending]).toEqual(["feasible", "stopped"]);
});

test("Stop keeps the first plan that HiGHS finds", async () => {
  const stopper = new AbortController();
  const costs = [];
  const onProgress = ({ cost }) => cost && costs.push(cost) && stopper.abort();
  const plan = await plannedTogether(OVERLOADED, {}, { stop: stopper.signal, onProgress });
  expect([plan.together.ending, plan.overruns, plan.cost]).toEqual(["stopped", [], expect.closeTo(costs[0])]);
});

test("a solution that breaks a limit is never taken on the solver's word", async () => {
  const lie = (reply, _, { programme }) =>
    reply({ kind: "ended", ending: "optimal", solution: programme.upper.map((most) => Math.min(most, 1e3)), bound: 0 });
  const plan = await ended(OVERLOADED, lie);
  expect([plan.status, plan.orders]).toEqual(["none found", []]);
});

test("a proof that there is no plan gives way to a plan that keeps the limits", async () => {
  const host = {
    ...inProcessHost,
    startThread(reply) {
      const real = inProcessHost.startThread(reply);
      let tasks = 0;
      return {
        ...real,
        post: (task) => (tasks++ > 0 ? real.post(task) : reply({ kind: "ended", ending: "infeasible" })),
      };
    },
  };
  const { status, overruns, together } = await plannedTogether(OVERLOADED, {}, { seconds: 240 }, host);
  expect([status, overruns, together.shortages]).toEqual(["optimal", [], []]);
});
