// A run's report.
import { byId } from "../common/dom.js";
import { counted } from "../common/numbers.js";
import { openReport } from "../common/report.js";
import { UserColours } from "../run/colours.js";
import { showGap, showHeadline, showMeasures } from "../run/figures.js";
import { showLatencies } from "../run/latencies.js";
import { addLines } from "../run/lines.js";
import { USER_PICKER } from "../run/picks.js";
import { showReplay } from "../run/replay.js";
import { addHeatMap, addLanes } from "../run/rows.js";
import { unpacked } from "../run/saved-replay.js";
import { addStationCharts, showStationTable } from "../run/stations.js";
import { TimeAxis } from "../run/time-axis.js";
import { showUserTable } from "../run/user-table.js";

const MOST_USER_LINES = 4;

const run = /** @type {Run} */ (openReport());
const replay = run.replay && unpacked(run.replay);
const colours = new UserColours(run.users, replay?.frames ?? []);
const axis = new TimeAxis(byId("charts"), run);

showHeadline(run);
showLatencies(run);
showGap(run);
showMeasures(run);
showUserTable(run, colours);
if (run.network) {
  showStationTable(run.network);
}
showCharts();
showReplay(run, replay, axis, colours);

function showCharts() {
  const { step, lanes, charts } = run.overTime;
  const [rate, ...others] = charts;
  const followed = /** @type {ChartedUser[]} */ (run.users.filter((user) => user.rate));
  addLanes(axis, step, lanes);
  addLines(axis, step, rate);
  if (run.network) {
    addStationCharts(axis, run.network);
  }
  const each = { name: "Each user's rate", unit: "bit/s" };
  if (followed.length > MOST_USER_LINES) {
    const rows = followed.map((user) => ({ label: user.id, series: user.rate }));
    addHeatMap(axis, run.userStep, { ...each, rows, height: 400, picker: USER_PICKER });
  } else if (followed.length > 0) {
    /** @type {(user: ChartedUser) => Series & Curve} */
    const curve = (user) => ({ ...user.rate, label: user.id, style: { colour: colours.of(user.id), dash: [] } });
    addLines(axis, run.userStep, { ...each, key: "users", curves: followed.map(curve) }, USER_PICKER);
  }
  others.forEach((chart) => addLines(axis, step, chart));
  axis.finish();

  byId("warm-up").hidden = run.warmupFrames === 0;
  byId("thinning").textContent = [
    step > 1 &&
      `The run is thinned to one point for every ${counted(step, "frame")}: a line is their mean, and its band spans ` +
        "their least and their greatest. frames.csv has every frame.",
    run.userStep > step && `Users' rates have one point for every ${counted(run.userStep, "frame")}.`,
    followed.length < run.userCount &&
      `Only the first ${followed.length} of ${counted(run.userCount, "user")} are charted; users.csv has them all.`,
    ...(run.network ? networkNotes(run.network) : []),
  ]
    .filter(Boolean)
    .join(" ");
}

/** @type {(network: Network) => (string | false)[]} */
function networkNotes({ step, stations }) {
  const charted = stations.filter((station) => station.rate.overTime).length;
  return [
    step > run.overTime.step && `Stations have one point for every ${counted(step, "frame")}.`,
    charted < stations.length &&
      `Only the first ${charted} of ${counted(stations.length, "station")} are charted; stations.csv has them all.`,
    run.overTime.lanes.some((lane) => lane.label === "mixed") &&
      "In a mixed frame, the stations that have users differ in their modes.",
  ];
}
