package slewsim.internal.report.replay;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import slewsim.internal.scenario.ScenarioStation;

/** How {@value SavedReplay#FILE} is laid out. {@code src/browser/types/replay.d.ts} has the fields of each form. */
sealed interface ReplayForm permits StationForm, NetworkForm {
    static ReplayForm of(List<ScenarioStation> stations) {
        return stations.size() == 1 ? new StationForm(stations.get(0).hardware()) : new NetworkForm(stations);
    }

    /** The fields that hold for the whole run. */
    void writeStations(JsonGenerator json) throws IOException;

    /** A frame's fields, after its number and its time. Frames must come in order, with none left out. */
    void writeFrame(JsonGenerator json, ReplayFrame frame) throws IOException;
}
