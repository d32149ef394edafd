package slewsim.internal.policies.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.policy.Observation;
import slewsim.policy.User;

/** Follows the users from frame to frame, and says where they are going. It forgets a user who is not observed. */
final class Forecaster {
    private Map<String, PositionHistory> byUser = Map.of();

    /** Takes in a frame's observation, and looks ahead from the time that its positions stem from. */
    Forecast observe(Observation seen) {
        Map<String, PositionHistory> present = new HashMap<>();
        List<User> midFrame = new ArrayList<>();
        List<Vector3D> velocitiesMS = new ArrayList<>();
        for (User user : seen.users()) {
            PositionHistory history = Objects.requireNonNullElseGet(byUser.get(user.id()), PositionHistory::new);
            present.put(user.id(), history);
            history.add(seen.timeS() - seen.ageS(), user.positionM());
            PositionHistory.Line line = history.bestLine();
            midFrame.add(user.at(line.at(seen.timeS() + seen.frameS() / 2)));
            velocitiesMS.add(line.velocityMS());
        }
        byUser = present;
        return velocitiesMS.stream().allMatch(Vector3D.ZERO::equals)
                ? new Forecast(seen, true, seen, List.of())
                : new Forecast(seen, true, seen.withUsers(midFrame), velocitiesMS);
    }
}
