package slewsim.internal.scenario.motion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import slewsim.internal.input.Node;
import slewsim.internal.input.Setting;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.trace.Selection;

/** Puts a trace in a scenario that was written for other users, and moves its station to them. */
public final class TraceAtSite {
    private final Site site;
    private final Path trace;
    private final List<Setting> given;
    private final MotionKeys motion;

    /** The settings override all that is decided here. */
    public TraceAtSite(Site site, Path trace, List<Setting> settings, MotionKeys motion) {
        this.site = site;
        this.trace = trace;
        this.given = settings;
        this.motion = motion;
    }

    /**
     * The scenario with the trace as its users, for as long as the trace lasts. The station keeps its height and its
     * tilt, and serves as far as it did.
     */
    public TraceScenario.Prepared prepare(Node example) {
        Node scenario = TraceScenario.withoutUsers(example).unset("duration_s").unset("warmup_s");
        List<Setting> decided = new ArrayList<>(List.of(
                Setting.of("trace.height_m", Node.of(site.userHeightM())),
                Setting.of("trace.coverage_m", Node.of(site.rangeM()))));
        List<String> notes = new ArrayList<>();
        Node written = replaying(scenario, decided);
        TraceScenario.lift(written, TraceScenario.everywhere(written, motion), notes)
                .ifPresent(decided::add);
        Node grounded = replaying(scenario, decided);
        double coverageM = TraceScenario.coverageM(grounded);
        if (TraceScenario.hasFixedStations(grounded)) {
            notes.add("The scenario's stations stay where they are"
                    + (MapStations.areIn(grounded) ? " on the map." : "; trace.offset_m moves the trace to them."));
        } else if (!isGiven("station.position_m")) {
            Selection everywhere = TraceScenario.everywhere(grounded, motion);
            Placement placement = Placement.at(site, everywhere, coverageM)
                    .among(TraceScenario.buildings(grounded, motion), everywhere, site.heightM(), coverageM);
            boolean aims = (!site.facesVertically() || placement.elevationDeg() != site.elevationDeg())
                    && !isGiven("station.facing");
            decided.add(Setting.of("station.position_m", placement.positionNode()));
            if (aims) {
                decided.add(Setting.of("station.facing", placement.facingNode()));
            }
            notes.add(placement.note(aims));
        }
        if (!isGiven("trace.coverage_m")) {
            notes.add("It serves users within " + Decimal.exact(coverageM)
                    + " m, as that scenario does; trace.coverage_m changes that.");
        }
        return new TraceScenario.Prepared(replaying(scenario, decided), List.copyOf(notes));
    }

    private Node replaying(Node scenario, List<Setting> decided) {
        return TraceScenario.replaying(
                scenario, trace, Stream.concat(decided.stream(), given.stream()).toList(), motion);
    }

    /** Whether a setting gives this key or a part of it. */
    private boolean isGiven(String key) {
        return given.stream().anyMatch(setting -> ("." + setting.key() + ".").contains("." + key + "."));
    }
}
