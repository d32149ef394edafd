package slewsim.internal.report.replay;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.util.FastMath;
import slewsim.internal.results.store.Json;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.Handover;
import slewsim.internal.sim.record.UserRecord;

/**
 * A frame that has ended, with all that the replay gathered in it.
 *
 * @param tracks in the order of the stations
 * @param targets for each user whose service a handover interrupts, the id of its new station
 */
record ReplayFrame(
        FrameRecord totals, List<StationTrack> tracks, List<Handover> handovers, Map<String, String> targets) {
    /** Where a user was at the frame's start, to a number of decimals. */
    static double[] positionM(UserRecord user, int decimals) {
        double scale = FastMath.pow(10.0, decimals);
        return Arrays.stream(user.positionM().toArray())
                .map(metres -> FastMath.rint(metres * scale) / scale)
                .toArray();
    }

    /** Whether {@link #writeUnusual} has anything to say. */
    boolean isUnusual(UserRecord user) {
        return !user.link().lineOfSight() || leaves(user) || waits(user);
    }

    /** The fields that most users go without. */
    void writeUnusual(JsonGenerator json, UserRecord user) throws IOException {
        if (!user.link().lineOfSight()) {
            json.writeBooleanField("los", false);
        }
        if (leaves(user)) {
            Json.number(json, "leaves_s", StationTrack.brief(user.presentS()));
        }
        if (waits(user)) {
            json.writeBooleanField("waiting", true);
        }
    }

    /** The station that serves a user, or will once its handover is over. */
    String stationOf(UserRecord user) {
        return waits(user) ? Objects.requireNonNull(targets.get(user.id())) : user.station();
    }

    static boolean waits(UserRecord user) {
        return user.station().isEmpty();
    }

    private boolean leaves(UserRecord user) {
        return user.presentS() < totals.lengthS();
    }
}
