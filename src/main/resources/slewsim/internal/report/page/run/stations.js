// A network's stations outside the replay: their charts over time, and their table.
import { byId, html, reading, table } from "../common/dom.js";
import { inUnit, sharedUnit } from "../common/numbers.js";
import { swatch } from "../common/swatch.js";
import { stationColour } from "../run/colours.js";
import { addLines } from "../run/lines.js";
import { pickRows, STATION_PICKER } from "../run/picks.js";
import { addHeatMap } from "../run/rows.js";

/** @import { TimeAxis } from "../run/time-axis.js" */

const MOST_STATION_LINES = 4;

/** @type {{ key: StationQuantity, name: string, heading: string, unit: string }[]} */
const STATION_QUANTITIES = [
  { key: "rate", name: "Each station's rate", heading: "Mean rate", unit: "bit/s" },
  { key: "users", name: "Each station's users", heading: "Mean users", unit: "" },
  { key: "interference", name: "Each station's interference over noise", heading: "Interference", unit: "dB" },
];

/** @type {(axis: TimeAxis, network: Network) => void} */
export function addStationCharts(axis, { step, stations }) {
  for (const { key, name, unit } of STATION_QUANTITIES) {
    const rows = stations.flatMap(({ id, [key]: { overTime } }) => (overTime ? [{ label: id, series: overTime }] : []));
    if (rows.length > MOST_STATION_LINES) {
      addHeatMap(axis, step, { name, unit, rows, height: 200, picker: STATION_PICKER });
    } else {
      const curves = rows.map(({ label, series }, s) => ({
        ...series,
        label,
        style: { colour: stationColour(s), dash: [] },
      }));
      addLines(axis, step, { key: `station-${key}`, name, unit, curves }, STATION_PICKER);
    }
  }
}

/** @type {(network: Network) => void} */
export function showStationTable({ stations }) {
  const names = stations.map(({ id }, s) => html("button", {}, swatch({ colour: stationColour(s) }), id));
  const columns = STATION_QUANTITIES.map(({ key, unit }) => {
    const means = stations.map((station) => station[key].mean);
    const shared = sharedUnit(means, unit);
    return means.map((mean) => reading(key, mean, mean == null ? "none" : inUnit(mean, shared)));
  });
  byId("stations-section").hidden = false;
  byId("stations").append(
    table(
      ["Station", ...STATION_QUANTITIES.map(({ heading }) => heading)],
      names.map((name, s) => [name, ...columns.map((column) => column[s])]),
    ),
  );
  pickRows(
    byId("stations"),
    stations.map(({ id }) => id),
    STATION_PICKER,
  );
}
