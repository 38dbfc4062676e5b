import { tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { MAP_SIZE, profitMap } from "../../analysis/pictures";
import type { Study } from "../../analysis/review";
import { DAYS_A_YEAR } from "../../model/cycle";
import { greenSells } from "../../model/demand";
import { figure } from "../../model/figure";
import { COLOURS } from "../../report/kit";
import { mapStyles, stockCurves } from "../../report/sheets/pictureSheets";
import { Quiet, useStyles } from "../controls";

const BOX = { width: 288, height: 170 };
const PLOT = { left: 52, top: 8, width: 230, height: 128 };
const BOTTOM = PLOT.top + PLOT.height;

interface Axis {
  title: string;
  from: number;
  to: number;
}

const tick = (value: number): string =>
  figure(Math.abs(value) >= 10 ? Math.round(value) : Number(value.toPrecision(2)));

/** A small plot with the ends of each axis marked. */
function Plot({
  title,
  legend,
  x,
  y,
  children,
}: {
  title: string;
  legend: string;
  x: Axis;
  y: Axis;
  children: ReactNode;
}): ReactElement {
  const styles = useStyles();
  return (
    <figure className={styles.tight} style={{ margin: 0 }}>
      <figcaption className={styles.heading}>{title}</figcaption>
      <svg
        viewBox={`0 0 ${BOX.width} ${BOX.height}`}
        role="img"
        aria-label={`${title}. ${legend}`}
        fontSize={11}
        fill="currentColor"
        style={{ maxWidth: 420 }}
      >
        {children}
        <path
          d={`M${PLOT.left},${PLOT.top}V${BOTTOM}h${PLOT.width}`}
          fill="none"
          stroke={tokens.colorNeutralStrokeAccessible}
        />
        <text x={PLOT.left} y={BOTTOM + 13}>
          {tick(x.from)}
        </text>
        <text x={PLOT.left + PLOT.width} y={BOTTOM + 13} textAnchor="end">
          {tick(x.to)}
        </text>
        <text x={PLOT.left + PLOT.width / 2} y={BOTTOM + 28} textAnchor="middle">
          {x.title}
        </text>
        <text x={PLOT.left - 4} y={BOTTOM} textAnchor="end">
          {tick(y.from)}
        </text>
        <text x={PLOT.left - 4} y={PLOT.top + 8} textAnchor="end">
          {tick(y.to)}
        </text>
        <text transform={`translate(${PLOT.left - 22},${PLOT.top + PLOT.height / 2}) rotate(-90)`} textAnchor="middle">
          {y.title}
        </text>
      </svg>
      <Quiet>{legend}</Quiet>
    </figure>
  );
}

function StockPreview({ study }: { study: Study }): ReactElement {
  const [{ points }] = stockCurves(study, study.plan);
  const stocks = points.flatMap(({ good, defective }) => [good, defective]);
  const years = Math.max(...points.map(({ time }) => time));
  const x = { title: "Time (days)", from: 0, to: years * DAYS_A_YEAR };
  const hasDefects = points.some(({ defective }) => defective > 0);
  const y = { title: "Stock (units)", from: Math.min(...stocks), to: Math.max(...stocks) };
  const line = (kind: "good" | "defective"): string =>
    points
      .map(
        (point) =>
          `${PLOT.left + (PLOT.width * point.time) / years},${BOTTOM - (PLOT.height * (point[kind] - y.from)) / (y.to - y.from || 1)}`,
      )
      .join(" ");
  return (
    <Plot
      title="Stock over one cycle"
      legend={
        hasDefects
          ? "The solid line is good stock, and the dashed line is defective stock."
          : "From the start of one lot to the start of the next."
      }
      x={x}
      y={y}
    >
      <polyline points={line("good")} fill="none" stroke={tokens.colorBrandForeground1} strokeWidth={2.5} />
      {hasDefects && (
        <polyline points={line("defective")} fill="none" stroke={COLOURS[1]} strokeWidth={2} strokeDasharray="5 3" />
      )}
    </Plot>
  );
}

function MapPreview({ study: { problem, plan } }: { study: Study }): ReactElement {
  const map = profitMap(problem, plan, problem.plant.demandKind !== "fixed" ? "price" : "lot");
  const [width, height] = [PLOT.width / MAP_SIZE, PLOT.height / MAP_SIZE];
  const x = {
    title: map.across === "price" ? "Price (money per unit)" : "Lot size (units)",
    from: map.columns[0],
    to: map.columns[MAP_SIZE - 1],
  };
  const y = { title: "Green level", from: map.greens[0], to: map.greens[MAP_SIZE - 1] };
  return (
    <Plot
      title="Profit around the plan"
      legend="Orange is the plan, a darker blue is better, and a crossed plan cannot be run."
      x={x}
      y={y}
    >
      {mapStyles(map).flatMap((row, i) =>
        row.map(({ fill }, j) => (
          <g key={`${i} ${j}`} transform={`translate(${PLOT.left + j * width},${BOTTOM - (i + 1) * height})`}>
            <rect width={width} height={height} fill={fill} shapeRendering="crispEdges" />
            {!map.points[i][j].canRun && (
              <path d={`M${width / 2 - 2},${height / 2 - 2}l4,4m0,-4l-4,4`} stroke="#8C8C8C" />
            )}
          </g>
        )),
      )}
    </Plot>
  );
}

export default function Previews({ study }: { study: Study }): ReactElement {
  return (
    <>
      <StockPreview study={study} />
      {greenSells(study.problem.plant) && <MapPreview study={study} />}
    </>
  );
}
